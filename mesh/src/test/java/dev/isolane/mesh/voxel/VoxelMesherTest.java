package dev.isolane.mesh.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Shapes;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.NanSearch;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VoxelMesherTest {
    /** Spans several tiles on every axis. */
    private static final Grid GRID = Grid.of(Bounds.of(0, 70, 0, 18, 0, 33), 1);

    private static final Solid SOLID =
            Field.parse("min(gyroid(23), x - 0.9*z - 20)").times(-1).above(0.2);

    private static Vec3 node(Mesh mesh, int node) {
        double[] all = mesh.coordinates();
        return new Vec3(all[3 * node], all[3 * node + 1], all[3 * node + 2]);
    }

    private static boolean inside(Vec3 point) {
        return SOLID.field().valueAt(point.x(), point.y(), point.z()) >= 0.2;
    }

    private static Set<Integer> faceNodes(Mesh mesh, int element, int face) {
        return Set.copyOf(IntStream.range(0, 4)
                .mapToObj(at -> mesh.node(element, ElementType.HEX.faceCorner(face, at)))
                .toList());
    }

    @ParameterizedTest
    @EnumSource
    void keepsTheCellsThatTheModeNames(VoxelMode mode) {
        Set<Vec3> expected = new HashSet<>();
        for (int cell = 0; cell < 70 * 18 * 33; cell++) {
            int row = cell / 70;
            int layer = row / 18;
            Vec3 low = new Vec3(cell % 70, row % 18, layer);
            long corners = IntStream.range(0, 8)
                    .filter(c -> inside(low.plus(new Vec3(c & 1, c >> 1 & 1, c >> 2))))
                    .count();
            boolean kept = switch (mode) {
                case ANY -> corners > 0;
                case ALL -> corners == 8;
                case BOUNDARY -> corners % 8 != 0;
                case CENTROID -> inside(low.plus(new Vec3(0.5, 0.5, 0.5)));
                case NOTRIM -> true;
            };
            if (kept) {
                expected.add(low);
            }
        }
        Mesh mesh = VoxelMesher.on(GRID).mode(mode).mesh(SOLID);
        assertThat(mesh.elementCount()).isEqualTo(expected.size());
        assertThat(IntStream.range(0, mesh.elementCount()))
                .allMatch(hex -> expected.contains(node(mesh, mesh.node(hex, 0)))
                        && node(mesh, mesh.node(hex, 6))
                                .minus(node(mesh, mesh.node(hex, 0)))
                                .equals(new Vec3(1, 1, 1)));
        assertThat(Arrays.stream(mesh.connectivity())
                        .distinct()
                        .mapToObj(n -> node(mesh, n))
                        .distinct()
                        .count())
                .isEqualTo(mesh.nodeCount());
        double[] func = mesh.nodeData().get("func").doubles();
        assertThat(IntStream.range(0, mesh.nodeCount())).allMatch(n -> func[n] >= 0.2 == inside(node(mesh, n)));
    }

    @Test
    void faceSetsAreTheBoundarySortedBySide() {
        Mesh mesh = VoxelMesher.on(GRID).mesh(SOLID);
        Map<Set<Integer>, Integer> uses = new HashMap<>();
        for (int face = 0; face < 6 * mesh.elementCount(); face++) {
            uses.merge(faceNodes(mesh, face / 6, face % 6), 1, Integer::sum);
        }
        for (FaceSet set : mesh.faceSets().values()) {
            assertThat(IntStream.range(0, set.count()))
                    .allMatch(at -> uses.remove(faceNodes(mesh, set.element(at), set.face(at))) == 1);
        }
        assertThat(uses).doesNotContainValue(1);
        assertThat(mesh.nodeSets().get("ZMAX"))
                .isNotEmpty()
                .containsExactly(IntStream.range(0, mesh.nodeCount())
                        .filter(n -> node(mesh, n).z() == 33)
                        .toArray());
        assertThat(mesh.elementSets().get("SOLID")).hasSize(mesh.elementCount());
    }

    @Test
    void labelsOfAMirroredImageBecomePositiveHexesWithSets() {
        Grid grid = Grid.of(3, 1, 1, Frame.of(Vec3.ZERO, new Vec3(-2, 1, 1)));
        Volume image = Volume.of(grid, new long[] {-7, 0, (1L << 60) + 1});
        Mesh mesh = LabelMesher.defaults().mesh(image);
        assertThat(mesh.elementData().get("label").longs()).containsExactly(-7, (1L << 60) + 1);
        assertThat(mesh.elementSets().get("LABEL_-7")).containsExactly(0);
        List<Vec3> edges = IntStream.of(1, 3, 4)
                .mapToObj(c -> node(mesh, mesh.node(1, c)).minus(node(mesh, mesh.node(1, 0))))
                .toList();
        assertThat(edges.get(0).cross(edges.get(1)).dot(edges.get(2))).isEqualTo(2);
        assertThat(Arrays.stream(mesh.nodeSets().get("ZMIN")))
                .isNotEmpty()
                .allMatch(n -> node(mesh, n).z() == -0.5);
    }

    @Test
    void ownVoxelsHaveFiniteValuesOnTheOuterNodes() {
        Volume scan = Volume.of(Grid.of(2, 1, 1, Frame.of(Vec3.ZERO, new Vec3(1, 1, 1))), new float[] {2, 4});
        Mesh mesh = VoxelMesher.onVoxelsOf(scan).mesh(scan.above(4));
        assertThat(mesh.nodeData().get("func").doubles()).containsExactly(3, 4, 3, 4, 3, 4, 3, 4);
    }

    @Test
    void costsOnlyTheSurfaceOfAHugeGridAndRefusesItsVolume() {
        VoxelMesher huge = VoxelMesher.on(Grid.of(Bounds.of(-1, 1, -1, 1, -1, 1), 1e-5));
        assertThat(huge.mesh(Shapes.sphere(1e-6)).elementCount()).isEqualTo(8);
        assertThatThrownBy(() -> huge.mesh(Shapes.sphere(0.5))).hasMessageContaining("cell size 1.0E-5");
        assertThatThrownBy(() -> huge.mode(VoxelMode.BOUNDARY).mesh(Shapes.sphere(0.5)))
                .hasMessageContaining("cell size");
    }

    @Test
    void findsANodeThatIsNaN() {
        assertThat(NanSearch.find(Field.parse("sqrt(hypot(x - 65, y - 3, z - 20) - 0.5)"), GRID, Execution.allCores()))
                .contains(new Vec3(65, 3, 20));
        assertThat(NanSearch.find(Field.parse("log(-1 - x)"), GRID, Execution.allCores()))
                .isPresent();
        assertThat(NanSearch.find(Field.parse("1/x - 1/(y + 1)"), GRID, Execution.allCores()))
                .isEmpty();
    }
}
