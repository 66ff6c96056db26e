package dev.isolane.mesh.distance;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Vec3;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Estimates how fast a field changes across its zero surface, by bisecting chords between random points. */
final class Steepness {
    private static final int POINTS = 1 << 13;
    private static final int MOST_CHORDS = 1 << 9;

    /** The median cosine of the angle at which random lines hit a surface. */
    private static final double MEDIAN_COSINE = Math.sqrt(0.5);

    private final Field field;
    private final double spacing;

    private Steepness(Field field, double spacing) {
        this.field = field;
        this.spacing = spacing;
    }

    /** Returns the typical change per length, over a cell. Without a surface in sight, it makes values a few cells. */
    static double of(Field field, Bounds box, double spacing) {
        return new Steepness(field, spacing).within(box);
    }

    private double within(Bounds box) {
        Random random = new Random(0);
        Vec3[] points = new Vec3[POINTS];
        Vec3 extent = box.extent();
        Arrays.setAll(
                points,
                index -> box.min()
                        .plus(new Vec3(
                                extent.x() * random.nextDouble(),
                                extent.y() * random.nextDouble(),
                                extent.z() * random.nextDouble())));
        double[] values = valuesAt(points);
        int[] inside = IntStream.range(0, POINTS).filter(at -> values[at] <= 0).toArray();
        int[] outside = IntStream.range(0, POINTS).filter(at -> values[at] > 0).toArray();
        if (inside.length == 0 || outside.length == 0) {
            return medianSize(values) / (2 * SignedDistance.BAND * spacing);
        }
        Vec3[] starts = new Vec3[MOST_CHORDS];
        Vec3[] ends = new Vec3[MOST_CHORDS];
        Arrays.setAll(starts, chord -> points[inside[chord % inside.length]]);
        Arrays.setAll(ends, chord -> points[outside[chord % outside.length]]);
        for (double longest = extent.length(); longest > spacing; longest /= 2) {
            bisect(starts, ends);
        }
        double[] atStarts = valuesAt(starts);
        double[] slopes = valuesAt(ends);
        Arrays.setAll(
                slopes,
                chord -> (slopes[chord] - atStarts[chord])
                        / ends[chord].minus(starts[chord]).length());
        return medianSize(slopes) / MEDIAN_COSINE;
    }

    /** Halves the chords that are longer than a cell. */
    private void bisect(Vec3[] starts, Vec3[] ends) {
        Vec3[] middles = new Vec3[starts.length];
        Arrays.setAll(middles, chord -> starts[chord].plus(ends[chord]).times(0.5));
        double[] values = valuesAt(middles);
        for (int chord = 0; chord < starts.length; chord++) {
            if (ends[chord].minus(starts[chord]).length() > spacing) {
                (values[chord] <= 0 ? starts : ends)[chord] = middles[chord];
            }
        }
    }

    private double[] valuesAt(Vec3[] points) {
        double[] values = new double[points.length];
        field.evaluate(
                Arrays.stream(points).mapToDouble(Vec3::x).toArray(),
                Arrays.stream(points).mapToDouble(Vec3::y).toArray(),
                Arrays.stream(points).mapToDouble(Vec3::z).toArray(),
                spacing,
                values);
        return values;
    }

    private static double medianSize(double[] numbers) {
        double[] sizes = Arrays.stream(numbers)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    }
}
