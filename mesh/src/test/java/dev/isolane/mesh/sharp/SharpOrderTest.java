package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SharpOrderTest {
    private static final Figure TUBE = Figure.cylinder(0.75, 0.6).difference(Figure.cylinder(0.4, 2));
    private static final double TUBE_VOLUME = Math.PI * (0.75 * 0.75 - 0.4 * 0.4) * 0.6;

    @Test
    void theMiddlesOfATubeFollowItsWallsAndRims() {
        assertFollows(TUBE, TUBE_VOLUME);
    }

    @Test
    void theMiddlesOfATiltedTubeFollowItsWallsAndRims() {
        assertFollows(TUBE.moved(Pose.TILTED), TUBE_VOLUME);
    }

    @Test
    void theMiddlesOfTwoBallsFollowTheirValley() {
        Figure ball = Figure.sphere(0.5);
        double cap = Math.PI * 0.2 * 0.2 * (1.5 - 0.2) / 3;
        assertFollows(
                ball.shifted(0.3, 0, 0).union(ball.shifted(-0.3, 0, 0)).moved(Pose.TILTED), Math.PI / 3 - 2 * cap);
    }

    @Test
    void theMiddlesOfAThinWallStayOnTheirOwnSide() {
        assertFollows(Figure.sphere(0.7).shell(0.04), 4 * Math.PI / 3 * (0.72 * 0.72 * 0.72 - 0.68 * 0.68 * 0.68));
    }

    @Test
    void theAnglesAreThoseOfTheCurvedTets() {
        Specimen tube = Specimen.of(TUBE.moved(Pose.TILTED), 10);
        Mesh curved = tube.tets().order(2).mesh(tube.solid());
        MeshReport report = MeshReport.of(curved);
        assertThat(AngleRange.of(curved)).isEqualTo(new AngleRange(report.smallestAngle(), report.largestAngle()));
        assertThat(AngleRange.of(curved).max())
                .isNotCloseTo(AngleRange.of(tube.tets().mesh(tube.solid())).max(), within(0.01));
    }

    /** The middle of a boundary edge must lie on every wall that holds both its ends. */
    private static void assertFollows(Figure figure, double volume) {
        Specimen specimen = Specimen.of(figure, 12);
        Mesh mesh = specimen.tets().order(2).mesh(specimen.solid());
        assertThat(mesh.types()).containsExactly(ElementType.TET10);
        Map<List<Integer>, Integer> middles = middles(mesh);
        List<Wall> walls = specimen.body().walls().toList();
        for (int[] face : Embedding.triangles(mesh)) {
            for (int at = 0; at < 3; at++) {
                Vec3 from = mesh.point(face[at]);
                Vec3 to = mesh.point(face[(at + 1) % 3]);
                Vec3 middle = mesh.point(middles.get(List.of(face[at], face[(at + 1) % 3])));
                assertThat(walls.stream().filter(wall -> isOn(wall, from) && isOn(wall, to)))
                        .as("%s at %s", specimen, middle)
                        .isNotEmpty()
                        .allMatch(wall -> isOn(wall, middle));
            }
        }
        MeshReport report = MeshReport.of(mesh);
        assertThat(report.isValid()).isTrue();
        assertThat(report.summary().worstQuality()).isGreaterThan(0.2);
        assertThat(report.summary().size()).isCloseTo(volume, within(3e-4 * volume));
    }

    private static boolean isOn(Wall wall, Vec3 point) {
        return Math.abs(wall.distance(point)) < 1e-8;
    }

    private static Map<List<Integer>, Integer> middles(Mesh mesh) {
        Map<List<Integer>, Integer> middles = new HashMap<>();
        for (int tet = 0; tet < mesh.elementCount(); tet++) {
            for (int edge = 0; edge < 6; edge++) {
                int from = mesh.node(tet, ElementType.TET10.edgeCorner(edge, 0));
                int to = mesh.node(tet, ElementType.TET10.edgeCorner(edge, 1));
                middles.put(List.of(from, to), mesh.node(tet, 4 + edge));
                middles.put(List.of(to, from), mesh.node(tet, 4 + edge));
            }
        }
        return middles;
    }
}
