package dev.isolane.mesh.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.TetSplitter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Meshes and loads for the spring tests. */
final class SpringSamples {
    private SpringSamples() {}

    /** Returns the unit cube as tets with jittered inner nodes. */
    static Mesh tets(int n) {
        return jittered(TetSplitter.defaults().split(SampleMeshes.hexBlock(n)).mesh(), 0.15 / n);
    }

    /** Returns the unit square in the plane z = 0 as triangles. */
    static Mesh sheet(int n) {
        double[] coordinates = new double[3 * (n + 1) * (n + 1)];
        IntArrayList nodes = new IntArrayList();
        for (int node = 0; node < (n + 1) * (n + 1); node++) {
            int i = node % (n + 1);
            int j = node / (n + 1);
            coordinates[3 * node] = (double) i / n;
            coordinates[3 * node + 1] = (double) j / n;
            if (i < n && j < n) {
                nodes.addAll(IntArrayList.of(node, node + 1, node + n + 2, node, node + n + 2, node + n + 1));
            }
        }
        return Mesh.of(coordinates, ElementType.TRIANGLE, nodes.toIntArray());
    }

    static Mesh jittered(Mesh cube, double reach) {
        SplittableRandom random = new SplittableRandom(1);
        return mapped(cube, p -> onCube(p) ? p : p.plus(randomStep(random).times(reach)));
    }

    static boolean onCube(Vec3 p) {
        return IntStream.range(0, 3).anyMatch(axis -> p.get(axis) == 0 || p.get(axis) == 1);
    }

    static Mesh mapped(Mesh mesh, UnaryOperator<Vec3> map) {
        return mesh.withCoordinates(triples(mesh, map));
    }

    static double[] triples(Mesh mesh, UnaryOperator<Vec3> ofPoint) {
        double[] triples = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 value = ofPoint.apply(mesh.point(node));
            for (int axis = 0; axis < 3; axis++) {
                triples[3 * node + axis] = value.get(axis);
            }
        }
        return triples;
    }

    static double[] where(Mesh mesh, Predicate<Vec3> place, Vec3 value) {
        return triples(mesh, p -> place.test(p) ? value : Vec3.ZERO);
    }

    static double[] randomForces(Mesh mesh) {
        SplittableRandom random = new SplittableRandom(2);
        return triples(mesh, p -> randomStep(random));
    }

    static double largestDifference(double[] a, double[] b) {
        assertThat(a).hasSameSizeAs(b);
        return IntStream.range(0, a.length)
                .mapToDouble(at -> Math.abs(a[at] - b[at]))
                .max()
                .orElse(0);
    }

    private static Vec3 randomStep(SplittableRandom random) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }
}
