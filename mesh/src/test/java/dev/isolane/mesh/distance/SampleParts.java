package dev.isolane.mesh.distance;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Sound and faulty surfaces, as lists of corners with three for each triangle. */
public final class SampleParts {
    private static final int[][] CUBE_FACES = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    private SampleParts() {}

    public static List<Vec3> cube(double low, double high) {
        List<Vec3> corners = new ArrayList<>();
        for (int[] face : CUBE_FACES) {
            for (int corner : new int[] {face[0], face[1], face[2], face[0], face[2], face[3]}) {
                corners.add(new Vec3(
                        (corner & 1) == 0 ? low : high,
                        (corner & 2) == 0 ? low : high,
                        (corner & 4) == 0 ? low : high));
            }
        }
        return corners;
    }

    public static List<Vec3> of(String formula, double cell) {
        Grid grid = Grid.of(Bounds.of(-1.2, 1.2, -1.2, 1.2, -1.2, 1.2), cell);
        Mesh mesh = SurfaceMesher.on(grid).mesh(Field.parse(formula));
        return IntStream.of(mesh.connectivity()).mapToObj(mesh::point).toList();
    }

    public static Mesh unwelded(List<Vec3> corners) {
        double[] coordinates = IntStream.range(0, 3 * corners.size())
                .mapToDouble(at -> corners.get(at / 3).get(at % 3))
                .toArray();
        return Mesh.of(
                coordinates,
                ElementType.TRIANGLE,
                IntStream.range(0, corners.size()).toArray());
    }

    static List<Vec3> moved(List<Vec3> corners, UnaryOperator<Vec3> move) {
        return corners.stream().map(move).toList();
    }

    static List<Vec3> joined(List<Vec3> some, List<Vec3> others) {
        List<Vec3> all = new ArrayList<>(some);
        all.addAll(others);
        return all;
    }

    static List<Vec3> insideOut(List<Vec3> corners) {
        return IntStream.range(0, corners.size())
                .mapToObj(at -> corners.get(corners.size() - 1 - at))
                .toList();
    }

    /** Drops some triangles, and shakes every corner on its own. If that cracks them apart, some are turned over. */
    static List<Vec3> damaged(List<Vec3> corners, double shake, SplittableRandom random) {
        List<Vec3> kept = new ArrayList<>();
        for (int first = 0; first < corners.size(); first += 3) {
            List<Vec3> triangle = corners.subList(first, first + 3);
            int fate = random.nextInt(20);
            kept.addAll(fate == 0 ? List.of() : fate == 1 && shake > 0 ? insideOut(triangle) : triangle);
        }
        return moved(kept, corner -> corner.plus(point(random, 1).times(shake)));
    }

    static Vec3 point(SplittableRandom random, double reach) {
        return new Vec3(
                random.nextDouble(-reach, reach), random.nextDouble(-reach, reach), random.nextDouble(-reach, reach));
    }
}
