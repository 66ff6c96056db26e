package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.KernelChoice;
import dev.isolane.simd.internal.OutOfLine;

/** Compares a block's values to one bit each, in rows as a {@link Tile} keeps them: the first 64 samples of each. */
public final class SignRows {
    /** Comparing a sample without vectors costs about as much as this many arithmetic steps. */
    private static final int COMPARISON_COST = 8;

    private SignRows() {}

    public static void findInside(Block block, Solid solid, KernelChoice choice, long[] rows) {
        FieldKernels kernels = kernelsFor(block, choice);
        double sign = solid.isAbove() ? 1 : -1;
        // Adding zero turns -0 into 0.
        double offset = -sign * solid.level() + 0.0;
        int stride = block.stride();
        long unpadded = unpadded(block);
        OutOfLine.run(() -> {
            int row = 0;
            for (int k = 0; k < block.count(2); k++) {
                double[] layer = block.layer(k);
                for (int j = 0; j < block.count(1); j++) {
                    rows[row++] = kernels.notNegative(layer, j * stride, sign, offset) & unpadded;
                }
            }
        });
    }

    static void findOnLevel(Block block, double level, KernelChoice choice, long[] rows) {
        FieldKernels kernels = kernelsFor(block, choice);
        OutOfLine.run(() -> {
            int row = 0;
            for (int k = 0; k < block.count(2); k++) {
                for (int j = 0; j < block.count(1); j++) {
                    rows[row++] = kernels.between(block.layer(k), j * block.stride(), level, level) & unpadded(block);
                }
            }
        });
    }

    private static FieldKernels kernelsFor(Block block, KernelChoice choice) {
        int padded = Math.min(block.stride(), Long.SIZE);
        return FieldKernels.TWINS.select(choice, (long) COMPARISON_COST * padded * block.count(1) * block.count(2));
    }

    private static long unpadded(Block block) {
        return -1L >>> Math.max(0, Long.SIZE - block.count(0));
    }
}
