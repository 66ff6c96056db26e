package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharpSurfaceTest {
    /** A square bar that leaves through the top and the bottom of the bounds at a slant. */
    private static final Figure BAR =
            Figure.box(new Vec3(0.7, 0.5, 9)).moved(new Pose(Pose.along(0), 20, new Vec3(0.03, 0.01, 0)));

    private static final double BAR_LENGTH = 2 / StrictMath.cos(Math.toRadians(20));

    @Test
    void capsCloseTheSurfaceAtTheBounds() {
        Specimen bar = Specimen.of(BAR, 10);
        Mesh mesh = bar.surface().mesh(bar.solid());
        new SharpChecks(bar).surface(mesh);
        assertThat(new Surface(mesh).volume).isCloseTo(0.35 * BAR_LENGTH, within(1e-8));
    }

    @Test
    void withoutCapsTheSurfaceEndsInTheBounds() {
        Specimen bar = Specimen.of(BAR, 10);
        Mesh mesh = bar.surface().cap(false).mesh(bar.solid());
        Surface tube = new Surface(mesh).openOnlyOn(bar.grid().bounds());
        Embedding.assertEmbedded(mesh, "the bar");
        assertThat(tube.euler()).isZero();
        assertThat(tube.area).isCloseTo(2.4 * BAR_LENGTH, within(1e-8));
    }

    @Test
    void aSolidThatFillsTheBoundsIsCapsAlone() {
        Specimen full = Specimen.of(Figure.sphere(5), 6);
        assertThat(new Surface(full.surface().mesh(full.solid())).closed().area).isCloseTo(24, within(1e-10));
        assertThat(full.surface().cap(false).mesh(full.solid()).elementCount()).isZero();
    }

    @Test
    void aNormalIsTheMeanOfThoseOfItsFacesByTheirAngles() {
        Figure bored = Figure.box(new Vec3(1.2, 1, 0.7)).difference(Figure.cylinder(0.3, 2));
        Figure bevelled = bored.intersection(Figure.plane(new Vec3(1, 0.4, 0.7)).shifted(0.6, 0.2, 0.1));
        assertNormals(Specimen.of(bevelled.moved(Pose.TILTED), 12));
        assertNormals(Specimen.of(Figure.sphere(0.7).shell(0.05), 0, true, Specimen.cube(10), 1, Vec3.ZERO));
    }

    @Test
    void capsCountForNormalsOnlyWhereThereIsNothingElse() {
        assertNormals(Specimen.of(BAR, 10));
        assertNormals(Specimen.of(Figure.sphere(1.2).shifted(0.7, 0.7, 0.7), 8));
    }

    private static void assertNormals(Specimen specimen) {
        Mesh mesh = specimen.surface().normals(true).mesh(specimen.solid());
        Vec3[] ofWalls = sums(mesh, specimen.body().walls().toList());
        Vec3[] ofCaps = sums(mesh, Body.of(specimen.grid()).walls().toList());
        double[] normals = mesh.nodeData().get("normal").doubles();
        assertThat(mesh.nodeCount()).isPositive();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 expected = Pose.unit(ofWalls[node].length() > 0 ? ofWalls[node] : ofCaps[node]);
            Vec3 actual = new Vec3(normals[3 * node], normals[3 * node + 1], normals[3 * node + 2]);
            assertThat(actual.minus(expected).length())
                    .as("%s: %s, not %s, at %s", specimen, actual, expected, mesh.point(node))
                    .isLessThan(1e-6);
        }
    }

    /** Sums for each node the true normals under those of its triangles that lie on these walls. */
    private static Vec3[] sums(Mesh mesh, List<Wall> walls) {
        Surface surface = new Surface(mesh);
        Vec3[] sums = new Vec3[mesh.nodeCount()];
        Arrays.fill(sums, Vec3.ZERO);
        for (int[] triangle : surface.triangles) {
            Vec3 facing = Pose.unit(surface.normal(triangle));
            for (Wall wall : walls) {
                boolean holds =
                        IntStream.of(triangle).allMatch(node -> Math.abs(wall.distance(mesh.point(node))) < 1e-8);
                for (int at = 0; holds && at < 3; at++) {
                    Vec3 corner = mesh.point(triangle[at]);
                    double angle = SharpChecks.angle(
                            mesh.point(triangle[(at + 1) % 3]).minus(corner),
                            mesh.point(triangle[(at + 2) % 3]).minus(corner));
                    Vec3 normal = wall.normal(corner);
                    sums[triangle[at]] =
                            sums[triangle[at]].plus(normal.times(Math.copySign(angle, normal.dot(facing))));
                }
            }
        }
        return sums;
    }
}
