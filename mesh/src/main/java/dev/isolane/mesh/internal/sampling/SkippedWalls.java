package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Estimates from random points how much of a solid the grid steps over. A point is skipped if, along some axis, the
 * solid ends before the grid's planes on both sides of it. That shows a thin shell whose crumbs still span its whole box.
 */
final class SkippedWalls {
    /** The edges of a body a few cells thick come to less than this share of it, and a wall of 0.7 cells to more. */
    private static final double EVIDENT_SHARE = 0.125;

    /** Fewer skipped points than this may be chance. */
    private static final int EVIDENT_COUNT = 8;

    /** Gives the share to about two hundredths. */
    private static final int ENOUGH_INSIDE = 400;

    private static final int BATCH = 1 << 9;
    private static final int MOST_BATCHES = 1 << 7;

    private SkippedWalls() {}

    /** Returns a skipped point, if an evident share of the solid in a box is skipped. */
    static Optional<Vec3> pointIn(Bounds box, Grid grid, Probe probe, Job job) {
        List<Vec3> inside = pointsInside(box, probe, job);
        BitSet skipped = new BitSet();
        for (int axis = 0; axis < 3; axis++) {
            Vec3 step = grid.frame().step(axis);
            for (Vec3 point : inside) {
                double steps = Boxes.stepsTo(point, grid.frame(), axis);
                Vec3 before = point.minus(step.times(steps - Math.floor(steps)));
                add(before, probe);
                add(before.plus(step), probe);
            }
            double[] excess = probe.excess();
            for (int index = 0; index < inside.size(); index++) {
                if (excess[2 * index] > 0 && excess[2 * index + 1] > 0) {
                    skipped.set(index);
                }
            }
        }
        boolean evident = skipped.cardinality() >= Math.max(EVIDENT_COUNT, EVIDENT_SHARE * inside.size());
        return evident ? Optional.of(inside.get(skipped.nextSetBit(0))) : Optional.empty();
    }

    private static List<Vec3> pointsInside(Bounds box, Probe probe, Job job) {
        Random random = new Random(0);
        Vec3 extent = box.extent();
        List<Vec3> inside = new ArrayList<>();
        Vec3[] points = new Vec3[BATCH];
        for (int batch = 0; batch < MOST_BATCHES && inside.size() < ENOUGH_INSIDE; batch++) {
            job.checkCancelled(LostParts.STAGE);
            for (int index = 0; index < BATCH; index++) {
                Vec3 way = new Vec3(
                        extent.x() * random.nextDouble(),
                        extent.y() * random.nextDouble(),
                        extent.z() * random.nextDouble());
                points[index] = box.min().plus(way);
                add(points[index], probe);
            }
            double[] excess = probe.excess();
            for (int index = 0; index < BATCH; index++) {
                if (excess[index] < 0) {
                    inside.add(points[index]);
                }
            }
        }
        return inside;
    }

    private static void add(Vec3 point, Probe probe) {
        probe.add(point.x(), point.y(), point.z());
    }
}
