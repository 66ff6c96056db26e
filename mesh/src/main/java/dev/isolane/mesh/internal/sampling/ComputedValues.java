package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.Bricks;
import dev.isolane.field.internal.Tape;
import dev.isolane.field.internal.Trace;
import dev.isolane.simd.internal.KernelChoice;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Tile values that a tape computes. */
final class ComputedValues implements TileValues {
    /** A guess at how far values next to the surface lie from the level, as a share of their range over a tile. */
    private static final double NEAR_LEVEL = 0.125;

    private final GridSampler sampler;
    private final double shift;
    private final KernelChoice choice;
    private final BlockEvaluator evaluator;
    private final Block block = new Block();
    private final Bricks bricks;

    /** Whether the values are those of the bricks, and the block has only the coordinates. */
    private boolean inBricks;

    private int[] places = IntArrays.EMPTY_ARRAY;

    /** By axis, how far from an edge's start its end lies in a layer of the block. */
    private final int[] stepsInLayer = {1, 0, 0};

    ComputedValues(GridSampler sampler, double shift, KernelChoice choice) {
        this.sampler = sampler;
        this.shift = shift;
        this.choice = choice;
        this.evaluator = new BlockEvaluator(choice);
        this.bricks = new Bricks(sampler.solid().level(), choice);
    }

    @Override
    public void load(IndexBox samples, Tape tape) {
        moveTo(samples);
        evaluate(tape);
    }

    @Override
    public void loadAll(IndexBox samples, Tape tape) {
        moveTo(samples);
        inBricks = false;
        evaluator.evaluate(tape, block);
    }

    private void evaluate(Tape tape) {
        inBricks = bricks.load(tape, block, evaluator.costOf(tape));
        if (!inBricks) {
            evaluator.evaluate(tape, block);
        }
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
        evaluate(near);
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
        if (inBricks) {
            bricks.findReaching(sampler.solid().isAbove(), rows);
        } else {
            SignRows.findInside(block, sampler.solid(), choice, rows);
        }
    }

    @Override
    public void findOnLevel(long[] rows) {
        if (inBricks) {
            bricks.findOnLevel(rows);
        } else {
            SignRows.findOnLevel(block, sampler.solid().level(), choice, rows);
        }
    }

    @Override
    public double value(int i, int j, int k) {
        return inBricks ? bricks.valueAt(Bricks.placeOf(i, j, k)) : block.value(i, j, k);
    }

    @Override
    public void readEnds(int[] edges, int count, double[] atStarts, double[] atEnds) {
        if (inBricks) {
            readEndsInBricks(edges, count, atStarts, atEnds);
        } else {
            readEndsInBlock(edges, count, atStarts, atEnds);
        }
    }

    private void readEndsInBricks(int[] edges, int count, double[] atStarts, double[] atEnds) {
        places = IntArrays.grow(places, count, 0);
        for (int position = 0; position < count; position++) {
            places[position] = placeOf(edges[position]);
        }
        bricks.read(places, count, atStarts);
        for (int position = 0; position < count; position++) {
            places[position] = placeOf(TileIndex.end(edges[position]));
        }
        bricks.read(places, count, atEnds);
    }

    private static int placeOf(int sample) {
        return Bricks.placeOf(TileIndex.i(sample), TileIndex.j(sample), TileIndex.k(sample));
    }

    private void readEndsInBlock(int[] edges, int count, double[] atStarts, double[] atEnds) {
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
