package dev.isolane.mesh.sampling.internal;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.KernelChoice;
import dev.isolane.simd.internal.FieldKernels;

/** Compares a block's values to one bit each, in rows as a {@link Tile} keeps them: the first 64 samples of each. */
public final class SignRows {
    /** Comparing a sample without vectors costs about as much as this many arithmetic steps. */
    private static final int COMPARISON_COST = 8;

    private SignRows() {}

    public static void findInside(Block block, Solid solid, KernelChoice choice, long[] rows) {
        if (solid.isAbove()) {
            findBetween(block, solid.level(), Double.POSITIVE_INFINITY, choice, rows);
        } else {
            findBetween(block, Double.NEGATIVE_INFINITY, solid.level(), choice, rows);
        }
    }

    static void findBetween(Block block, double low, double high, KernelChoice choice, long[] rows) {
        int stride = block.stride();
        int padded = Math.min(stride, Long.SIZE);
        long unpadded = -1L >>> Math.max(0, Long.SIZE - block.count(0));
        FieldKernels kernels = choice.forWork((long) COMPARISON_COST * padded * block.count(1) * block.count(2));
        int row = 0;
        for (int k = 0; k < block.count(2); k++) {
            double[] layer = block.layer(k);
            for (int j = 0; j < block.count(1); j++) {
                rows[row++] = kernels.between(layer, j * stride, low, high) & unpadded;
            }
        }
    }
}
