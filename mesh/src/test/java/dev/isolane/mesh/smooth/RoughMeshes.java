package dev.isolane.mesh.smooth;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.TetSplitter;
import dev.isolane.mesh.surface.SurfaceMesher;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Meshes that smoothing can improve, and questions about them. */
public final class RoughMeshes {
    private RoughMeshes() {}

    public static Mesh tetBlock(int n) {
        return TetSplitter.defaults().split(SampleMeshes.hexBlock(n)).mesh();
    }

    /** Returns the unit square as n by n cells: quads where the predicate holds, and otherwise two triangles. */
    public static Mesh sheet(int n, IntPredicate isQuad) {
        double[] xyz = Arrays.copyOf(SampleMeshes.hexBlock(n).coordinates(), 3 * (n + 1) * (n + 1));
        Mesh sheet = Mesh.of(xyz, ElementType.QUAD, new int[0]);
        for (int cell = 0; cell < n * n; cell++) {
            int a = cell + cell / n;
            sheet = isQuad.test(cell)
                    ? plus(sheet, ElementType.QUAD, a, a + 1, a + n + 2, a + n + 1)
                    : plus(sheet, ElementType.TRIANGLE, a, a + 1, a + n + 2, a, a + n + 2, a + n + 1);
        }
        return sheet;
    }

    public static Mesh torus(double cell) {
        Field torus = Field.parse("hypot(hypot(x - 0.013, y) - 0.7, z - 0.021) - 0.3");
        return SurfaceMesher.on(Grid.of(Bounds.of(-1.2, 1.2, -1.2, 1.2, -0.4, 0.4), cell))
                .mesh(torus);
    }

    /** Returns a mesh with more elements of one type. */
    public static Mesh plus(Mesh mesh, ElementType type, int... nodes) {
        ElementType[] types = IntStream.range(0, mesh.elementCount() + nodes.length / type.nodeCount())
                .mapToObj(element -> element < mesh.elementCount() ? mesh.type(element) : type)
                .toArray(ElementType[]::new);
        IntArrayList all = new IntArrayList(mesh.connectivity());
        all.addElements(all.size(), nodes);
        return Mesh.of(mesh.coordinates(), types, all.toIntArray());
    }

    /** Returns a mesh with more nodes, which no element uses. */
    public static Mesh plusNodes(Mesh mesh, double... xyz) {
        double[] all = Arrays.copyOf(mesh.coordinates(), mesh.coordinates().length + xyz.length);
        System.arraycopy(xyz, 0, all, mesh.coordinates().length, xyz.length);
        ElementType[] types =
                IntStream.range(0, mesh.elementCount()).mapToObj(mesh::type).toArray(ElementType[]::new);
        return Mesh.of(all, types, mesh.connectivity());
    }

    /** Shifts each coordinate by up to an amount, unless it is 0 or 1, so that the unit cube keeps its shape. */
    public static Mesh jittered(Mesh mesh, double amount, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return mesh.withCoordinates(Arrays.stream(mesh.coordinates())
                .map(value -> isOnBox(value) ? value : value + random.nextDouble(-amount, amount))
                .toArray());
    }

    static Mesh scaled(Mesh mesh, double factor) {
        return mesh.withCoordinates(
                Arrays.stream(mesh.coordinates()).map(value -> value * factor).toArray());
    }

    /** Returns 0 inside the unit cube, 1 on a face, 2 on an edge and 3 at a corner. */
    public static int boxPlanesAt(Vec3 point) {
        return (int)
                IntStream.range(0, 3).filter(axis -> isOnBox(point.get(axis))).count();
    }

    private static boolean isOnBox(double coordinate) {
        return coordinate == 0 || coordinate == 1;
    }

    public static Vec3 centre(Mesh mesh, int element) {
        Vec3 sum = Vec3.ZERO;
        for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
            sum = sum.plus(mesh.point(mesh.node(element, position)));
        }
        return sum.times(1.0 / mesh.type(element).nodeCount());
    }

    static int[] movedNodes(Mesh before, Mesh after) {
        return IntStream.range(0, before.nodeCount())
                .filter(node -> !before.point(node).equals(after.point(node)))
                .toArray();
    }
}
