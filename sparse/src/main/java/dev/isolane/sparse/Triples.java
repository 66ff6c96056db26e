package dev.isolane.sparse;

import static dev.isolane.simd.internal.SolverKernels.PERIOD;

import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;
import dev.isolane.simd.internal.OutOfLine;
import dev.isolane.simd.internal.SolverKernels;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Parallel operations on three columns of one length, stored as triples and padded with zeros. A {@link Vec3} holds one
 * number for each column. Sums run over fixed blocks, so they do not depend on the threads.
 */
final class Triples {
    private static final int BLOCK = 1024 * PERIOD;

    private final int length;
    private final Job job;

    private interface Reduction {
        void run(double[] slots, int from, int to);
    }

    Triples(int rows, Job job) {
        this.length = Math.toIntExact((3L * rows + PERIOD - 1) / PERIOD * PERIOD);
        this.job = job;
    }

    double[] zeros() {
        return new double[length];
    }

    /** Writes {@code a + factor * b}. The output may be one of the inputs. */
    void addScaled(double[] a, Vec3 factor, double[] b, double[] out) {
        double[] factors = new double[PERIOD];
        Arrays.setAll(factors, slot -> factor.get(slot % 3));
        SolverKernels kernels = kernels();
        forBlocks((from, to) -> kernels.addScaled(a, factors, b, out, from, to));
    }

    Vec3 dot(double[] a, double[] b) {
        SolverKernels kernels = kernels();
        return reduce((slots, from, to) -> kernels.addProducts(a, b, slots, from, to), Double::sum);
    }

    /** Returns each column's largest magnitude. */
    Vec3 largest(double[] a) {
        SolverKernels kernels = kernels();
        return reduce((slots, from, to) -> kernels.keepLargest(a, slots, from, to), Math::max);
    }

    /** Returns each column's largest magnitude after each row is multiplied by its weight. */
    Vec3 largest(double[] a, double[] weights) {
        Reduction weighted = (slots, from, to) -> {
            for (int row = from / 3; row < Math.min(to / 3, weights.length); row++) {
                for (int column = 0; column < 3; column++) {
                    double size = Math.abs(weights[row] * a[3 * row + column]);
                    if (size > slots[column] || Double.isNaN(size)) {
                        slots[column] = size;
                    }
                }
            }
        };
        return reduce(weighted, Math::max);
    }

    private Vec3 reduce(Reduction reduction, DoubleBinaryOperator join) {
        double[][] blocks = new double[length / BLOCK + 1][PERIOD];
        forBlocks((from, to) -> {
            // Slots of the thread's own, so that no two threads write to one cache line.
            double[] slots = new double[PERIOD];
            reduction.run(slots, from, to);
            blocks[from / BLOCK] = slots;
        });
        double[] totals = new double[3];
        for (double[] slots : blocks) {
            for (int slot = 0; slot < PERIOD; slot++) {
                totals[slot % 3] = join.applyAsDouble(totals[slot % 3], slots[slot]);
            }
        }
        return new Vec3(totals[0], totals[1], totals[2]);
    }

    private void forBlocks(Job.RangeTask task) {
        job.forRanges(Job.UNREPORTED, length, BLOCK, (from, to) -> OutOfLine.run(() -> task.run(from, to)));
    }

    private SolverKernels kernels() {
        return SolverKernels.TWINS.select(job.execution(), length);
    }
}
