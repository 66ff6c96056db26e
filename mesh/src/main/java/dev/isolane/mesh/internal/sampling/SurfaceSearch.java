package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Interval;
import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shows that a solid's surface passes through a box, by a point on each side of it, however thin that side is. It is a
 * beam search: boxes are halved, intervals rule some out, and those whose centres come nearest to the side go on.
 */
final class SurfaceSearch {
    private static final int INSIDE = -1;
    private static final int OUTSIDE = 1;

    /** The boxes that go on after each halving. This bounds the work where intervals decide nothing. */
    private static final int BEAM = 64;

    /** The thinnest part that counts, in spacings. A thinner one may be what rounding leaves of a flush cut. */
    private static final double THINNEST = 0x1p-10;

    private final Field excess;
    private final Probe probe;
    private final double spacing;
    private final Job job;

    /** Takes a solid's excess, and a probe of that solid in the world's coordinates. */
    SurfaceSearch(Field excess, Probe probe, double spacing, Job job) {
        this.excess = excess;
        this.probe = probe;
        this.spacing = spacing;
        this.job = job;
    }

    /** Returns a point on the thinner side, if points on both sides are found. */
    Optional<Vec3> pointIn(Bounds box) {
        int usual = depths(List.of(box), INSIDE)[0] > 0 ? INSIDE : OUTSIDE;
        return pointOn(-usual, box).filter(point -> pointOn(usual, box).isPresent());
    }

    private Optional<Vec3> pointOn(int side, Bounds whole) {
        List<Bounds> boxes = List.of(whole);
        while (!boxes.isEmpty()) {
            job.checkCancelled(LostParts.STAGE);
            List<Bounds> best = deepestFirst(boxes, side);
            if (isClearlyOn(side, centre(best.get(0)))) {
                return Optional.of(centre(best.get(0)));
            }
            boxes = best.stream()
                    .filter(box -> box.extent().length() > THINNEST * spacing && mayReach(side, box))
                    .limit(BEAM)
                    .flatMap(box -> halves(box).stream())
                    .toList();
        }
        return Optional.empty();
    }

    private List<Bounds> deepestFirst(List<Bounds> boxes, int side) {
        double[] depths = depths(boxes, side);
        return IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -depths[index]))
                .map(boxes::get)
                .toList();
    }

    /** Returns how far the field at each box's centre is on a side. NaN is on neither. */
    private double[] depths(List<Bounds> boxes, int side) {
        boxes.forEach(box -> add(centre(box)));
        return Arrays.stream(probe.excess(), 0, boxes.size())
                .map(value -> Double.isNaN(value) ? Double.NEGATIVE_INFINITY : side * value)
                .toArray();
    }

    /** Tests the corners of a tiny cube around the point. */
    private boolean isClearlyOn(int side, Vec3 point) {
        int corners = 8;
        for (int corner = 0; corner < corners; corner++) {
            Vec3 way = new Vec3((corner & 1) - 0.5, ((corner >> 1) & 1) - 0.5, (corner >> 2) - 0.5);
            add(point.plus(way.times(THINNEST * spacing)));
        }
        return Arrays.stream(probe.excess(), 0, corners).allMatch(value -> side * value > 0);
    }

    private boolean mayReach(int side, Bounds box) {
        Interval values = excess.interval(box, spacing);
        return side == INSIDE ? values.low() < 0 : values.high() > 0;
    }

    private void add(Vec3 point) {
        probe.add(point.x(), point.y(), point.z());
    }

    private static Vec3 centre(Bounds box) {
        return box.min().plus(box.extent().times(0.5));
    }

    private static List<Bounds> halves(Bounds box) {
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = box.extent().get(axis) > box.extent().get(longest) ? axis : longest;
        }
        double middle = centre(box).get(longest);
        return List.of(
                between(box, longest, box.min().get(longest), middle),
                between(box, longest, middle, box.max().get(longest)));
    }

    /** Returns a box with other ends along one axis. */
    static Bounds between(Bounds box, int axis, double from, double to) {
        return new Bounds(with(box.min(), axis, from), with(box.max(), axis, to));
    }

    private static Vec3 with(Vec3 point, int axis, double value) {
        return new Vec3(axis == 0 ? value : point.x(), axis == 1 ? value : point.y(), axis == 2 ? value : point.z());
    }
}
