package dev.isolane.mesh.convert;

/** How a hex becomes tets. */
public enum HexSplit {
    /** Five or six tets, with each face cut from its lowest node, so that neighbours conform. */
    CONFORMING,
    /** The tet on the corners 0, 2, 5 and 7, and four around it. Need not conform. */
    INTO_5,
    /** Six tets around the diagonal from corner 0 to corner 6. Conforms where all hexes point the same way. */
    INTO_6,
    /** Adds the centres of the element and of its six faces. */
    INTO_24
}
