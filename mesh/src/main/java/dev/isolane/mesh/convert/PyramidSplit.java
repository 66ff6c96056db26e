package dev.isolane.mesh.convert;

/** How a pyramid becomes tets. */
public enum PyramidSplit {
    /** Two tets, with the base cut from its lowest node, so that neighbours conform. */
    CONFORMING,
    /** Two tets, with the base cut from corner 0 to corner 2. Need not conform. */
    INTO_2,
    /** Adds the centre of the base. */
    INTO_4
}
