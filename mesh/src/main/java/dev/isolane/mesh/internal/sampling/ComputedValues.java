package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.field.internal.Trace;
import dev.isolane.simd.internal.KernelChoice;

/** Tile values that a tape computes. */
final class ComputedValues implements TileValues {
    /** A guess at how far values next to the surface lie from the level, as a share of their range over a tile. */
    private static final double NEAR_LEVEL = 0.125;

    private final GridSampler sampler;
    private final double shift;
    private final KernelChoice choice;
    private final BlockEvaluator evaluator;
    private final Block block = new Block();

    /** By axis, how far from an edge's start its end lies in a layer of the block. */
    private final int[] stepsInLayer = {1, 0, 0};

    ComputedValues(GridSampler sampler, double shift, KernelChoice choice) {
        this.sampler = sampler;
        this.shift = shift;
        this.choice = choice;
        this.evaluator = new BlockEvaluator(choice);
    }

    @Override
    public void load(IndexBox samples, Tape tape) {
        moveTo(samples);
        evaluator.evaluate(tape, block);
    }

    @Override
    public double loadNearLevel(IndexBox samples, Tape tape) {
        if (!tape.hasChoices()) {
            return TileValues.super.loadNearLevel(samples, tape);
        }
        moveTo(samples);
        Trace trace = tape.trace(block.box());
        double reach = NEAR_LEVEL * (trace.result().high() - trace.result().low());
        Solid solid = sampler.solid();
        double floor = solid.level() - reach;
        double ceiling = solid.level() + reach;
        Tape near = reach > 0 ? trace.pruned(floor, ceiling) : tape;
        evaluator.evaluate(near, block);
        return near == tape ? Double.POSITIVE_INFINITY : Math.min(solid.level() - floor, ceiling - solid.level());
    }

    private void moveTo(IndexBox samples) {
        block.resize(samples.count(0), samples.count(1), samples.count(2));
        stepsInLayer[1] = block.stride();
        for (int axis = 0; axis < 3; axis++) {
            double[] inputs = block.coordinates(axis);
            for (int index = 0; index < samples.count(axis); index++) {
                inputs[index] = sampler.input(axis, samples.min(axis) + index + shift);
            }
        }
    }

    @Override
    public void findInside(long[] rows) {
        SignRows.findInside(block, sampler.solid(), choice, rows);
    }

    @Override
    public void findOnLevel(long[] rows) {
        SignRows.findOnLevel(block, sampler.solid().level(), choice, rows);
    }

    @Override
    public double value(int i, int j, int k) {
        return block.value(i, j, k);
    }

    @Override
    public void readEnds(int[] edges, int count, double[] atStarts, double[] atEnds) {
        double[][] layers = block.layers();
        int stride = block.stride();
        for (int position = 0; position < count; position++) {
            int edge = edges[position];
            int axis = TileIndex.axis(edge);
            int inLayer = TileIndex.j(edge) * stride + TileIndex.i(edge);
            atStarts[position] = layers[TileIndex.k(edge)][inLayer];
            atEnds[position] = layers[TileIndex.k(edge) + (axis >> 1)][inLayer + stepsInLayer[axis]];
        }
    }
}
