package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.simd.internal.KernelChoice;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solid for points anywhere in the world, compiled for one spacing when first needed. Shared between threads. */
public final class WorldSampler {
    private static final int BLOCK = 1 << 12;

    private final Solid solid;
    private final double spacing;
    private final Execution execution;
    private @Nullable PointEvaluator compiled;

    public WorldSampler(Solid solid, double spacing, Execution execution) {
        this.solid = solid;
        this.spacing = spacing;
        this.execution = execution;
    }

    public double spacing() {
        return spacing;
    }

    public Probe newProbe() {
        return new Probe(solid, newEvaluator()::evaluate);
    }

    /** Returns a probe that shares out each batch among a job's threads. */
    public Probe newProbe(Job job) {
        return new Probe(
                solid,
                (points, count, values) ->
                        job.forRanges(Job.UNREPORTED, count, BLOCK, (from, to) -> evaluate(points, from, to, values)));
    }

    private void evaluate(double[][] points, int from, int to, double[] values) {
        double[][] block = new double[3][];
        Arrays.setAll(block, axis -> Arrays.copyOfRange(points[axis], from, to));
        double[] found = new double[to - from];
        newEvaluator().evaluate(block, found.length, found);
        System.arraycopy(found, 0, values, from, found.length);
    }

    private synchronized PointEvaluator newEvaluator() {
        if (compiled == null) {
            compiled = new PointEvaluator(
                    Tape.of(List.of(Insides.expr(solid.field())), spacing), KernelChoice.of(execution));
        }
        return compiled.fork();
    }
}
