package dev.isolane.mesh.sampling.internal;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.KernelChoice;
import dev.isolane.field.internal.Tape;
import dev.isolane.simd.internal.FieldKernels;

/** Tile values that a tape computes. */
final class ComputedValues implements TileValues {
    /** Comparing a sample without vectors costs about as much as this many arithmetic steps. */
    private static final int COMPARISON_COST = 8;

    private final GridSampler sampler;
    private final double shift;
    private final KernelChoice choice;
    private final BlockEvaluator evaluator;
    private final Block block = new Block();

    ComputedValues(GridSampler sampler, double shift, KernelChoice choice) {
        this.sampler = sampler;
        this.shift = shift;
        this.choice = choice;
        this.evaluator = new BlockEvaluator(choice);
    }

    @Override
    public void load(IndexBox samples, Tape tape) {
        block.resize(samples.count(0), samples.count(1), samples.count(2));
        for (int axis = 0; axis < 3; axis++) {
            double[] inputs = block.coordinates(axis);
            for (int index = 0; index < samples.count(axis); index++) {
                inputs[index] = sampler.input(axis, samples.min(axis) + index + shift);
            }
        }
        evaluator.evaluate(tape, block);
    }

    @Override
    public void findInside(long[] rows) {
        Solid solid = sampler.solid();
        if (solid.isAbove()) {
            findBetween(solid.level(), Double.POSITIVE_INFINITY, rows);
        } else {
            findBetween(Double.NEGATIVE_INFINITY, solid.level(), rows);
        }
    }

    @Override
    public void findOnLevel(long[] rows) {
        findBetween(sampler.solid().level(), sampler.solid().level(), rows);
    }

    private void findBetween(double low, double high, long[] rows) {
        int stride = block.stride();
        long unpadded = -1L >>> (Long.SIZE - block.count(0));
        FieldKernels kernels = choice.forWork((long) COMPARISON_COST * stride * block.count(1) * block.count(2));
        int row = 0;
        for (int k = 0; k < block.count(2); k++) {
            double[] layer = block.layer(k);
            for (int j = 0; j < block.count(1); j++) {
                rows[row++] = kernels.between(layer, j * stride, stride, low, high) & unpadded;
            }
        }
    }

    @Override
    public double value(int i, int j, int k) {
        return block.value(i, j, k);
    }
}
