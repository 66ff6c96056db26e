package dev.isolane.bench;

import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Seeded shapes and points in the unit cube. */
public final class Scatter {
    private static final Map<String, List<String>> MIXES =
            Map.of("spheres", List.of("sphere"), "mixed", List.of("sphere", "torus", "capsule"));

    private Scatter() {}

    record Shape(String kind, double size, Vec3 centre) {
        String formula() {
            String dimensions = switch (kind) {
                case "torus" -> size + ", " + size / 3;
                case "capsule" -> size / 2 + ", " + 2 * size;
                default -> Double.toString(size);
            };
            return "translate(" + kind + "(" + dimensions + "), " + place() + ")";
        }

        String place() {
            return centre.x() + "," + centre.y() + "," + centre.z();
        }
    }

    /** Returns "spheres" or "mixed" shapes, which are smaller the more there are, so that they fill the same share. */
    static List<Shape> shapes(String mix, int count) {
        List<String> kinds = Formulas.named("mix", mix, MIXES);
        SplittableRandom random = new SplittableRandom(count);
        List<Shape> shapes = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            double size = random.nextDouble(0.15, 0.35) / StrictMath.cbrt(count);
            Vec3 centre = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
            shapes.add(new Shape(kinds.get(index % kinds.size()), size, centre));
        }
        return shapes;
    }

    /** Returns the formula of the union of those shapes. */
    public static String union(String mix, int count) {
        return shapes(mix, count).stream().map(Shape::formula).collect(Collectors.joining(", ", "union(", ")"));
    }

    /** Returns the x, the y and the z of some points. */
    public static double[][] points(int count) {
        SplittableRandom random = new SplittableRandom(count);
        return new double[][] {
            random.doubles(count).toArray(),
            random.doubles(count).toArray(),
            random.doubles(count).toArray()
        };
    }
}
