package dev.isolane.mesh.convert;

/** How a wedge becomes tets. */
public enum WedgeSplit {
    /** Three tets, with each quad cut from its lowest node, so that neighbours conform. */
    CONFORMING,
    /** Three tets in one fixed pattern, which need not conform. */
    INTO_3,
    /** Adds the centres of the element and of its three quads. */
    INTO_14,
    /** Adds the centres of the element, of all five faces and of all nine edges. */
    INTO_36
}
