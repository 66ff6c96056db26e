package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetChecks;
import dev.isolane.mesh.tet.TetMesher;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources that are taken apart in unusual ways, or not at all. */
class SharpSourcesTest {
    private static final Grid GRID = Grid.of(Bounds.of(-1.2, 1.2, -1.2, 1.2, -1.2, 1.2), 0.3);
    private static final double SECTION = 2.4 * 2.4;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(z - 0.055)^2 - 0.0009 | 0.3456",
                "0.81 - (z - 0.01)^2 | 3.456",
                "1e200*rotate(box(1, 1.1, 0.9), 1, 2, 3, 20) | 0.99",
                "1e-200*rotate(box(1, 1.1, 0.9), 1, 2, 3, 20) | 0.99",
                "max(repeat(abs(x - 0.01) - 0.1, 0.7, 0, 0), box(3, 0.5, 0.5)) | 0.15",
                "rotate(repeat(box(0.5, 0.7, 0.05), 0, 0, 1.5), 0, 0, 1, 20) | 0.0175",
                "d = abs(x) - 0.5; e = abs(y) - 0.4; max(hypot(max(d, 0), max(e, 0)) + min(max(d, e), 0), abs(z) - 0.35) | 0.56",
                "abs(x) + abs(y) + abs(z) + abs(x)/2 + abs(2*y)/4 - 0.9 | 0.432"
            })
    void flatSolidsAreExact(String formula, double volume) {
        assertThat(volumeOf(Field.parse(formula).below(0))).isCloseTo(volume, within(1e-9));
    }

    @Test
    void aSquaredWallIsThatOfAbs() {
        assertThat(volumeOf(Field.parse("(x + 0.1*y)^2").below(0.0016))).isCloseTo(0.08 * SECTION, within(1e-9));
    }

    @Test
    void aSmoothUnionAddsAFilletAndKeepsTheOtherEdges() {
        Field blend = Field.parse("smooth_union(box(1.5, 1.3, 0.5), translate(sphere(0.4), 0, 0, 0.4), 0.15)");
        Mesh mesh = TetMesher.on(GRID.resampled(0.15)).sharp(true).mesh(blend);
        TetChecks.valid(mesh);
        List<Vec3> nodes = Arrays.stream(mesh.nodeSets().get("SURFACE"))
                .mapToObj(mesh::point)
                .toList();
        assertThat(nodes)
                .allMatch(node -> Math.abs(blend.valueAt(node.x(), node.y(), node.z())) < 1e-8)
                .anyMatch(node -> node.minus(new Vec3(0.75, 0.65, 0.25)).length() < 1e-8);
    }

    @Test
    void strutsThatShareTheirEndsHaveGoodAngles() {
        String strut = "translate(capsule(0.3, 0.8), 0, 0, 0.4)";
        Field joint = Field.parse("s = " + strut
                + "; union(s, rotate(s, 1, 0, 0, 172), rotate(s, 0, 1, 0, 85), rotate(s, 0.1, 1, 0, -88))");
        Mesh mesh = TetMesher.on(GRID.resampled(0.2)).sharp(true).mesh(joint);
        TetChecks.valid(mesh);
        SharpChecks.assertAngles(mesh, SharpChecks.ANY);
    }

    @Test
    void aPlateauOnTheLevelIsInside() {
        Field cap = Field.of((x, y, z) -> Math.max(z - 0.07, 0));
        assertThat(volumeOf(cap.below(0))).isCloseTo(1.27 * SECTION, withinPercentage(2));
    }

    @Test
    void aPartWithAHoleEndsAtItsLid() {
        Mesh box = SurfaceMesher.on(Grid.of(Bounds.of(-0.65, 0.65, -0.55, 0.55, -0.44, 0.46), 2))
                .cap(true)
                .mesh(Field.constant(-1));
        int[] sides = IntStream.range(0, box.elementCount())
                .filter(face -> IntStream.range(0, 3)
                        .anyMatch(corner -> box.point(box.node(face, corner)).z() > 0))
                .flatMap(face -> IntStream.range(0, 3).map(corner -> box.node(face, corner)))
                .toArray();
        Part open = Part.of(Mesh.of(box.coordinates(), ElementType.TRIANGLE, sides));
        assertThat(open.isClosed()).isFalse();
        assertThat(volumeOf(open.solid())).isCloseTo(1.3 * 1.1 * 0.9, withinPercentage(2));
    }

    @Test
    void aHugeGridIsRefusedAtOnce() {
        Grid huge = GRID.resampled(1e-4);
        Field gyroid = Field.parse("gyroid(1)");
        assertThatThrownBy(() -> TetMesher.on(huge).sharp(true).mesh(gyroid)).hasMessageContaining("too large");
        assertThatThrownBy(() -> SurfaceMesher.on(huge).sharp(true).mesh(gyroid))
                .hasMessageContaining("too large");
    }

    private static double volumeOf(Solid solid) {
        Mesh mesh = TetMesher.on(GRID).sharp(true).mesh(solid);
        Embedding.assertEmbedded(mesh, "the boundary");
        return TetChecks.valid(mesh).volume;
    }
}
