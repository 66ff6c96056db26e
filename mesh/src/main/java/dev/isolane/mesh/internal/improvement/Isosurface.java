package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.KernelChoice;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.RootFinder;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.run.Execution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The surface of the solid that a mesh was made from. Points reach it along a given line and not along the gradient,
 * which in a noisy scan points anywhere. One thread's scratch.
 */
public final class Isosurface {
    /** Where a line is sampled on either side of its start, in one batch, as shares of the reach. */
    private static final double[] STATIONS = {-1, -0.5, -0.2, -0.04, 0, 0.04, 0.2, 0.5, 1};

    private static final int START = STATIONS.length / 2;
    /** How far, in cells, rounding may put a point outside an oblique grid. */
    private static final double ROUNDING = 1e-9;

    private final PointEvaluator evaluator;
    private final @Nullable Grid grid;
    private final boolean exact;
    private final RootFinder roots = new RootFinder();
    private final double[][] points = new double[3][STATIONS.length];
    private final double[] values = new double[STATIONS.length];

    /**
     * Takes the spacing that the field is told, the grid that nodes must not leave if there is one, and whether the
     * nodes are exact roots of the field and must all remain so.
     */
    public Isosurface(Solid solid, double spacing, @Nullable Grid grid, boolean exact, Execution execution) {
        Tape tape = Tape.of(List.of(Insides.expr(solid.excess())), spacing);
        this.evaluator = new PointEvaluator(tape, KernelChoice.of(execution));
        this.grid = grid;
        this.exact = exact;
    }

    boolean isExact() {
        return exact;
    }

    /** Returns how far the field's value at a point lies outside the solid. */
    double excess(Vec3 point) {
        put(0, point);
        evaluator.evaluate(points, 1, values);
        return values[0];
    }

    /**
     * Returns the nearest point, within an outward step on either side of a start, where the field is within a slack of
     * the level. The search goes outward from inside and inward from outside, so it does not jump across a thin wall.
     */
    @Nullable
    Vec3 project(Vec3 start, Vec3 outward, double slack) {
        for (int station = 0; station < STATIONS.length; station++) {
            put(station, start.plus(outward.times(STATIONS[station])));
        }
        evaluator.evaluate(points, STATIONS.length, values);
        if (Math.abs(values[START]) <= slack) {
            return start;
        }
        boolean inside = values[START] <= 0;
        double level = inside ? -slack : slack;
        int direction = inside ? 1 : -1;
        for (int far = START + direction; far >= 0 && far < STATIONS.length; far += direction) {
            if ((values[far] <= level) != inside) {
                int near = far - direction;
                roots.add(values[near] - level, values[far] - level);
                return root(
                        start.plus(outward.times(STATIONS[near])),
                        outward.times(STATIONS[far] - STATIONS[near]),
                        level);
            }
        }
        return null;
    }

    boolean isInBox(Vec3 point) {
        if (grid == null) {
            return true;
        }
        Frame frame = grid.frame();
        for (int axis = 0; axis < 3; axis++) {
            if (!(frame.isAxisAligned()
                    ? isBetweenPlanes(grid, point, axis)
                    : isBetweenObliquePlanes(grid, point, axis))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBetweenPlanes(Grid grid, Vec3 point, int axis) {
        double first = grid.coordinate(axis, 0, 0, 0);
        double last = grid.coordinate(axis, grid.cells(0), grid.cells(1), grid.cells(2));
        return point.get(axis) >= Math.min(first, last) && point.get(axis) <= Math.max(first, last);
    }

    private static boolean isBetweenObliquePlanes(Grid grid, Vec3 point, int axis) {
        double index = Boxes.stepsTo(point, grid.frame(), axis);
        return index >= -ROUNDING && index <= grid.cells(axis) + ROUNDING;
    }

    private Vec3 root(Vec3 from, Vec3 span, double level) {
        double[] fractions =
                roots.solve((edges, trials, count) -> new double[] {excess(from.plus(span.times(trials[0]))) - level});
        return from.plus(span.times(fractions[0]));
    }

    private void put(int index, Vec3 point) {
        points[0][index] = point.x();
        points[1][index] = point.y();
        points[2][index] = point.z();
    }
}
