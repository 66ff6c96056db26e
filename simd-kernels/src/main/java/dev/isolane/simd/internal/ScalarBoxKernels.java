package dev.isolane.simd.internal;

/** The box kernels in plain Java. */
final class ScalarBoxKernels implements BoxKernels {
    @Override
    public int near(float[] boxes, int start, float[] point, float limit, float[] squares) {
        float x = point[0];
        float y = point[1];
        float z = point[2];
        int found = 0;
        for (int box = 0; box < BOXES; box++) {
            float sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                int at = start + box + axis * AXIS;
                float beyond = Math.abs(Math.fma(boxes[at + X], x, offset(boxes, at, y, z))) - boxes[at + HALF];
                // Adding the size doubles what is positive and cancels what is not, at less cost than a maximum.
                sum = Math.fma(beyond, beyond + Math.abs(beyond), sum);
            }
            float square = 0.5f * sum;
            squares[box] = square;
            found |= (square > limit ? 0 : 1) << box;
        }
        return found;
    }

    private static float offset(float[] boxes, int at, float y, float z) {
        return Math.fma(boxes[at + Y], y, Math.fma(boxes[at + Z], z, boxes[at + OFFSET]));
    }

    @Override
    public int onRay(float[] boxes, int start, float[] point, float direction, float slack) {
        float y = point[1];
        float z = point[2];
        int found = 0;
        for (int box = 0; box < BOXES; box++) {
            int first = start + box;
            int second = first + AXIS;
            int third = second + AXIS;
            boolean misses = miss(boxes, first, second, y, z) > slack
                    || miss(boxes, second, third, y, z) > slack
                    || miss(boxes, third, first, y, z) > slack
                    || behind(boxes, first, point[0], direction) > slack;
            found |= (misses ? 0 : 1) << box;
        }
        return found;
    }

    /** Returns how far the whole box lies behind the ray's start. */
    private static float behind(float[] boxes, int first, float x, float direction) {
        float behind = direction * x;
        for (int at = first; at < first + GROUP; at += AXIS) {
            behind = Math.fma(boxes[at + OFFSET], boxes[at + X] * direction, behind);
            behind -= boxes[at + HALF] * Math.abs(boxes[at + X]);
        }
        return behind;
    }

    /** Returns by how much the line passes the box's rectangle in the plane of two axes, times at most 1. */
    private static float miss(float[] boxes, int one, int other, float y, float z) {
        float aside = offset(boxes, one, y, z) * boxes[other + X] - offset(boxes, other, y, z) * boxes[one + X];
        float reach = boxes[one + HALF] * Math.abs(boxes[other + X]);
        return Math.abs(aside) - Math.fma(boxes[other + HALF], Math.abs(boxes[one + X]), reach);
    }
}
