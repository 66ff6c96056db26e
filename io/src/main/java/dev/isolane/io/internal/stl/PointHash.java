package dev.isolane.io.internal.stl;

import it.unimi.dsi.fastutil.HashCommon;

/** Mixes the bits of a point, so that points on a regular grid spread evenly. */
final class PointHash {
    private PointHash() {}

    static long of(double x, double y, double z) {
        return HashCommon.mix(HashCommon.mix(HashCommon.mix(folded(x)) + folded(y)) + folded(z));
    }

    /** Round numbers differ only in their high bits, which a multiplication would lose. */
    private static long folded(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ (bits >>> Integer.SIZE);
    }
}
