package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.simd.internal.QualityKernels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The quality of each element of a body, and the rule by which a move may change it. */
final class Grades {
    private static final int BLOCK = 1 << 12;

    private final Body body;
    private final Adjacency nodeElements;
    private final Positions positions;
    private final Facing facing;
    private final LaplacianSettings settings;
    private final Job job;
    private final double[] values;
    private QualityKernels kernels;

    /** The figures of a whole mesh. */
    record Summary(double worst, double mean) {}

    Grades(Body body, Positions positions, LaplacianSettings settings, Job job) {
        this.body = body;
        this.nodeElements = body.nodeElements();
        this.positions = positions;
        this.facing = new Facing(body, job);
        this.settings = settings;
        this.job = job;
        this.values = new double[body.mesh().elementCount()];
        this.kernels = QualityKernels.TWINS.select(job.execution(), values.length);
        job.forEach(Job.UNREPORTED, blocks(), this::grader, this::gradeBlock);
    }

    /** Picks the kernels of the next graders, for work on about this many elements. */
    void expectWork(long elements) {
        kernels = QualityKernels.TWINS.select(job.execution(), elements);
    }

    Grader grader() {
        return new Grader(body.mesh(), positions, facing, settings.quality, kernels);
    }

    LaplacianTarget target() {
        return settings.target;
    }

    /** Returns the array itself, by element. */
    double[] values() {
        return values;
    }

    /** Tells whether the target holds if a node's elements get the grades from {@code first} on. A NaN breaks it. */
    boolean allows(int node, double[] grades, int first) {
        int[] elements = nodeElements.items();
        int start = nodeElements.start(node);
        int size = nodeElements.size(node);
        if (settings.target == LaplacianTarget.MEAN) {
            double before = 0;
            double after = 0;
            for (int i = 0; i < size; i++) {
                before += values[elements[start + i]];
                after += grades[first + i];
            }
            return after >= before;
        }
        double worst = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            worst = Math.min(worst, values[elements[start + i]]);
        }
        for (int i = 0; i < size; i++) {
            if (!(grades[first + i] >= worst)) {
                return false;
            }
        }
        return true;
    }

    /** Gives a node's elements the grades from {@code first} on. */
    void store(int node, double[] grades, int first) {
        int[] elements = nodeElements.items();
        int start = nodeElements.start(node);
        for (int i = 0, size = nodeElements.size(node); i < size; i++) {
            values[elements[start + i]] = grades[first + i];
        }
    }

    /**
     * Returns the worst and the mean grade.
     *
     * @throws BadInputException naming the first element whose grade is NaN
     */
    Summary summary() {
        double[] worsts = new double[blocks()];
        double[] sums = new double[blocks()];
        job.forRanges(Job.UNREPORTED, values.length, BLOCK, (from, to) -> {
            double worst = Double.POSITIVE_INFINITY;
            double sum = 0;
            for (int element = from; element < to; element++) {
                worst = Math.min(worst, values[element]);
                sum += values[element];
            }
            worsts[from / BLOCK] = worst;
            sums[from / BLOCK] = sum;
        });
        double worst = Arrays.stream(worsts).min().orElse(Double.NaN);
        for (int element = 0; Double.isNaN(worst) && element < values.length; element++) {
            if (Double.isNaN(values[element])) {
                throw new BadInputException(
                        "the quality of element " + body.source().applyAsInt(element) + " is NaN");
            }
        }
        return new Summary(worst, Arrays.stream(sums).reduce(0, Double::sum) / values.length);
    }

    private int blocks() {
        return Math.floorDiv(values.length - 1, BLOCK) + 1;
    }

    private void gradeBlock(Grader grader, int block) {
        int from = block * BLOCK;
        int count = Math.min(BLOCK, values.length - from);
        int[] elements = IntStream.range(from, from + count).toArray();
        System.arraycopy(grader.grade(elements, count), 0, values, from, count);
    }
}
