package dev.isolane.mesh.internal.stuffing.clipping;

/** Where a site lies, in two bits. */
public final class Sign {
    public static final int BITS = 2;

    public static final byte OUTSIDE = 0;
    public static final byte INSIDE = 1;

    /** On the surface, by its value or because it was snapped. */
    public static final byte ON = 2;

    /** On the surface where the boundary would be no manifold, and so cut off from all of its tets. */
    static final byte PINCHED = 3;

    private Sign() {}

    /** Returns the sign of an excess, which is outside for NaN. */
    public static byte of(double excess) {
        return excess < 0 ? INSIDE : excess == 0 ? ON : OUTSIDE;
    }

    public static int pack(int first, int second, int third, int fourth) {
        return first | second << BITS | third << (2 * BITS) | fourth << (3 * BITS);
    }

    static int unpack(int signs, int corner) {
        return signs >> (BITS * corner) & ((1 << BITS) - 1);
    }

    /** Tells whether a site is a node of the tets that are kept around it. */
    public static boolean isKept(int sign) {
        return sign == INSIDE || sign == ON;
    }

    static boolean isOnSurface(int sign) {
        return sign >= ON;
    }

    /** Returns 1 or 0 without a branch: the signs on the surface are those with the higher bit. */
    static int oneIfEitherIsOnSurface(int sign, int other) {
        return (sign | other) >> 1;
    }

    /** Tells whether the edge from a kept site to another ends in a node of its own. */
    public static boolean isCut(int inner, int outer) {
        return inner == INSIDE ? !isKept(outer) : inner == ON && outer == PINCHED;
    }
}
