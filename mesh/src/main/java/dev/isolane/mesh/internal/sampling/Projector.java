package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Brings points onto the surface of a solid, several in one batch. They reach it along given lines and not along the
 * gradient, which in a noisy scan points anywhere. The points of a batch should lie close together, since a formula of
 * many shapes is pruned to them. One thread's scratch.
 */
public final class Projector {
    /** Where a line is sampled on either side of its start, as shares of the reach. */
    private static final double[] STATIONS = {-1, -0.5, -0.2, -0.04, 0, 0.04, 0.2, 0.5, 1};

    private static final int START = STATIONS.length / 2;

    private final NearbyTapes tapes;
    private final RootFinder roots = new RootFinder();
    private final List<Line> lines = new ArrayList<>();
    private final List<Bracket> brackets = new ArrayList<>();
    private final double[][] points = new double[3][STATIONS.length];
    private double[] values = new double[STATIONS.length];

    private record Line(Vec3 start, Vec3 outward, double slack) {}

    /** A stretch of a line along which the field passes a level. */
    private record Bracket(int line, Vec3 from, Vec3 span, double level) {
        Vec3 at(double share) {
            return from.plus(span.times(share));
        }
    }

    /** Takes the spacing that the field is told. */
    public Projector(Solid solid, double spacing, Execution execution) {
        this(new NearbyTapes(
                Tape.of(List.of(Insides.expr(solid.excess())), spacing),
                UnaryOperator.identity(),
                spacing,
                KernelChoice.of(execution)));
    }

    private Projector(NearbyTapes tapes) {
        this.tapes = tapes;
    }

    /** Returns a projector onto the same surface for another thread. */
    public Projector fork() {
        return new Projector(tapes.fork());
    }

    /** Returns by how much the field at a point misses the level. */
    public double miss(Vec3 point) {
        put(0, point);
        tapes.around(points, 1).evaluate(points, 1, values);
        return Math.abs(values[0]);
    }

    /** Adds a line, which reaches an outward step to either side of its start, and by how much it may miss the level. */
    public void add(Vec3 start, Vec3 outward, double slack) {
        lines.add(new Line(start, outward, slack));
    }

    /**
     * Returns for each line the point nearest its start that is within its slack of the level, or null, and forgets the
     * lines. The search goes outward from inside and inward from outside, so it does not jump across a thin wall.
     */
    public @Nullable Vec3[] project() {
        @Nullable Vec3[] found = new Vec3[lines.size()];
        PointEvaluator evaluator = sampleStations();
        for (int line = 0; line < found.length; line++) {
            if (Math.abs(values[STATIONS.length * line + START]) <= lines.get(line).slack) {
                found[line] = lines.get(line).start;
            } else {
                addBracket(line);
            }
        }
        if (!brackets.isEmpty()) {
            double[] shares = roots.solve((open, trials, count) -> valuesAt(evaluator, open, trials, count));
            for (int index = 0; index < shares.length; index++) {
                found[brackets.get(index).line] = brackets.get(index).at(shares[index]);
            }
        }
        lines.clear();
        brackets.clear();
        return found;
    }

    private PointEvaluator sampleStations() {
        int count = STATIONS.length * lines.size();
        if (values.length < count) {
            values = new double[count];
            Arrays.setAll(points, axis -> new double[count]);
        }
        int index = 0;
        for (Line line : lines) {
            for (double station : STATIONS) {
                put(index++, line.start.plus(line.outward.times(station)));
            }
        }
        PointEvaluator evaluator = tapes.around(points, count);
        evaluator.evaluate(points, count, values);
        return evaluator;
    }

    private void addBracket(int index) {
        Line line = lines.get(index);
        int first = STATIONS.length * index;
        boolean inside = values[first + START] <= 0;
        double level = inside ? -line.slack : line.slack;
        int direction = inside ? 1 : -1;
        for (int far = START + direction; far >= 0 && far < STATIONS.length; far += direction) {
            if ((values[first + far] <= level) != inside) {
                int near = far - direction;
                roots.add(values[first + near] - level, values[first + far] - level);
                Vec3 from = line.start.plus(line.outward.times(STATIONS[near]));
                brackets.add(new Bracket(index, from, line.outward.times(STATIONS[far] - STATIONS[near]), level));
                return;
            }
        }
    }

    private double[] valuesAt(PointEvaluator evaluator, int[] open, double[] shares, int count) {
        for (int index = 0; index < count; index++) {
            put(index, brackets.get(open[index]).at(shares[index]));
        }
        evaluator.evaluate(points, count, values);
        for (int index = 0; index < count; index++) {
            values[index] -= brackets.get(open[index]).level;
        }
        return values;
    }

    private void put(int index, Vec3 point) {
        points[0][index] = point.x();
        points[1][index] = point.y();
        points[2][index] = point.z();
    }
}
