package dev.isolane.mesh.lod;

import dev.isolane.mesh.internal.contour.CellShape;

/**
 * Numbers the 27 parts of a box: its corners, edges, faces and interior. Along each axis a part lies at the low end, in
 * the middle or at the high end. The same numbers name the middle points of the parts, and the neighbours beyond them.
 *
 * <p>A set of parts is an int with a bit for each. A set of sides has the bits {@code 2 * axis} for a low side and {@code
 * 2 * axis + 1} for a high one.
 */
final class BoxParts {
    static final int COUNT = 27;
    static final int LOW = 0;
    static final int MIDDLE = 1;
    static final int HIGH = 2;
    static final int SIDE_SETS = 1 << 6;
    static final int INTERIOR = of(MIDDLE, MIDDLE, MIDDLE);

    private static final int[] STEPS = {1, 3, 9};
    private static final int[] SIDES = new int[COUNT];

    /** For each part, the set of itself and the edges and corners on its rim. */
    private static final int[] CLOSURES = new int[COUNT];

    static final int CORNERS = ofCubeCorners(0xFF);

    static {
        for (int part = 0; part < COUNT; part++) {
            for (int axis = 0; axis < 3; axis++) {
                SIDES[part] |= sidesAlong(axis, place(part, axis) == LOW, place(part, axis) == HIGH);
            }
        }
        for (int part = 0; part < COUNT; part++) {
            for (int other = 0; other < COUNT; other++) {
                CLOSURES[part] |= holds(part, other) ? 1 << other : 0;
            }
        }
    }

    private BoxParts() {}

    static int of(int x, int y, int z) {
        return x + 3 * y + 9 * z;
    }

    /** Returns {@link #LOW}, {@link #MIDDLE} or {@link #HIGH}. */
    static int place(int part, int axis) {
        return part / STEPS[axis] % 3;
    }

    /** Returns what one place further along an axis adds to a part's number. */
    static int step(int axis) {
        return STEPS[axis];
    }

    static int opposite(int part) {
        return COUNT - 1 - part;
    }

    /** Returns the sides of the box in which a part lies. */
    static int sides(int part) {
        return SIDES[part];
    }

    static int sidesAlong(int axis, boolean low, boolean high) {
        return ((low ? 1 : 0) | (high ? 2 : 0)) << (2 * axis);
    }

    /** Tells whether the other part is this one or lies on its rim. */
    static boolean holds(int part, int other) {
        return (SIDES[part] & ~SIDES[other]) == 0;
    }

    /** Returns some parts together with their rims: all that the neighbours beyond them touch. */
    static int withRims(int parts) {
        int closed = 0;
        for (int rest = parts; rest != 0; rest &= rest - 1) {
            closed |= CLOSURES[Integer.numberOfTrailingZeros(rest)];
        }
        return closed;
    }

    /** Returns those of some parts that lie on the rim of no other. */
    static int withoutRims(int parts) {
        int rims = 0;
        for (int rest = parts; rest != 0; rest &= rest - 1) {
            rims |= CLOSURES[Integer.numberOfTrailingZeros(rest)] & ~Integer.lowestOneBit(rest);
        }
        return parts & ~rims;
    }

    /** Returns the parts of a smaller box that lie in some parts of a box, given the sides that the two share. */
    static int within(int parts, int sharedSides) {
        int shared = 0;
        for (int rest = parts; rest != 0; rest &= rest - 1) {
            int part = Integer.numberOfTrailingZeros(rest);
            shared |= (SIDES[part] & ~sharedSides) == 0 ? CLOSURES[part] : 0;
        }
        return shared;
    }

    /** Turns a set of the corners of {@link CellShape#CUBE} into a set of parts. */
    static int ofCubeCorners(int corners) {
        int parts = 0;
        for (int corner = 0; corner < BlockId.CHILDREN; corner++) {
            parts |= (corners >> corner & 1) << (HIGH * of(corner & 1, corner >> 1 & 1, corner >> 2));
        }
        return parts;
    }
}
