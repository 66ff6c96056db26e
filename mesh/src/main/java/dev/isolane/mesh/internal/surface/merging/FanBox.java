package dev.isolane.mesh.internal.surface.merging;

/**
 * The box in which triangles from a merged node to older ones can touch something new. It leaves out each face that only
 * older nodes reach, since the edges between those were there before. One thread's scratch.
 */
final class FanBox {
    final double[] low = new double[3];
    final double[] high = new double[3];
    private final double[] xyz;

    FanBox(double[] xyz) {
        this.xyz = xyz;
    }

    void startAt(int centre) {
        System.arraycopy(xyz, 3 * centre, low, 0, 3);
        System.arraycopy(xyz, 3 * centre, high, 0, 3);
    }

    void reachTo(int node) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], Math.nextUp(xyz[3 * node + axis]));
            high[axis] = Math.max(high[axis], Math.nextDown(xyz[3 * node + axis]));
        }
    }

    /** Returns 1 if this meets the box around three nodes, and else 0. Signs of differences need no branch. */
    int countIfMeets(int a, int b, int c) {
        long apart = 0;
        for (int axis = 0; axis < 3; axis++) {
            double atA = xyz[3 * a + axis];
            double atB = xyz[3 * b + axis];
            double atC = xyz[3 * c + axis];
            apart |= bits(atA - low[axis]) & bits(atB - low[axis]) & bits(atC - low[axis]);
            apart |= bits(high[axis] - atA) & bits(high[axis] - atB) & bits(high[axis] - atC);
        }
        return (int) (~apart >>> (Long.SIZE - 1));
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
