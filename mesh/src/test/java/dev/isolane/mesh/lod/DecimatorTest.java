package dev.isolane.mesh.lod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimatorTest {
    private static final Grid GRID = Grid.of(Bounds.of(-1, 1, -1, 1, -1, 1), 0.0625);

    private static Mesh surface(String formula) {
        return SurfaceMesher.on(GRID).mesh(Field.parse(formula));
    }

    private static Set<List<Vec3>> border(Surface surface) {
        return surface.border.stream()
                .map(edge -> List.of(surface.node(edge[0]), surface.node(edge[1])))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({"'sphere(0.83)', 2", "'torus(0.6, 0.27)', 0"})
    void closedShapesKeepTheirGenusVolumeAndFacing(String formula, int euler) {
        Mesh fine = surface(formula);
        Mesh mesh = Decimator.keeping(0.1).decimate(fine);
        Surface coarse = new Surface(mesh).closed();
        List<Field> gradient = Field.parse(formula).gradient();

        assertThat((double) mesh.elementCount()).isCloseTo(0.1 * fine.elementCount(), within(2.0));
        assertThat(coarse.euler()).isEqualTo(euler);
        assertThat(coarse.volume / new Surface(fine).volume).isCloseTo(1, within(0.015));
        for (int[] triangle : coarse.triangles) {
            Vec3 at = coarse.node(triangle[0]);
            double[] slopes = gradient.stream()
                    .mapToDouble(slope -> slope.valueAt(at.x(), at.y(), at.z()))
                    .toArray();
            assertThat(coarse.normal(triangle).dot(new Vec3(slopes[0], slopes[1], slopes[2])))
                    .isPositive();
        }
        assertThat(new Surface(Decimator.keeping(1e-9).decimate(fine)).closed().euler())
                .isEqualTo(euler);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.2, 0.1, 0.01})
    void hillsKeepTheirBorderAndNeverOverhang(double share) {
        Mesh fine = surface("z - 0.01 - 0.2*sin(4*x)*cos(3*y)");
        Surface coarse = new Surface(Decimator.keeping(share).decimate(fine));

        assertThat(border(coarse)).isEqualTo(border(new Surface(fine)));
        assertThat(coarse.euler()).isEqualTo(1);
        assertThat(coarse.triangles)
                .allMatch(triangle -> coarse.normal(triangle).z() > 0);
    }

    @Test
    void aBoxOfQuadsBecomesTwelveTrianglesOnItsExactCorners() {
        Mesh voxels = VoxelMesher.on(Grid.of(Bounds.of(0, 1, 0, 2, 0, 3), 0.2)).mesh(Field.constant(-1));
        Mesh mesh = Decimator.keeping(12.0 / 1100)
                .decimate(BoundaryExtractor.defaults().extract(voxels));

        assertThat(mesh.elementCount()).isEqualTo(12);
        assertThat(Arrays.stream(mesh.coordinates())).allMatch(coordinate -> coordinate % 1 == 0);
        assertThat(new Surface(mesh).closed().volume).isCloseTo(6, within(1e-12));
        OctreeTest.assertRefused(() -> Decimator.keeping(0.5).decimate(voxels), "HEX");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void blocksDecimatedApartStillJoin(int seed) {
        BlockLayout layout = Worlds.layout(4, 3);
        Field field = Worlds.enclosed(
                seed < 3 ? Worlds.whiteNoise(seed, 0.3) : Field.parse("noise(3*x, 3*y, 3*z + h)"), layout);
        LodWorld world = LodMesher.on(layout).mesh(field, Worlds.randomTree(layout, new SplittableRandom(seed)));
        Surface fine = new Surface(world.toWeldedMesh());
        Surface coarse = new Surface(Worlds.welded(world.blocks().values().stream()
                .map(Decimator.keeping(0.01)::decimate)
                .toList()));

        assertThat(coarse.closed().euler()).isEqualTo(fine.euler());
        assertThat(coarse.triangles.size()).isLessThan(fine.triangles.size());
    }

    @Test
    void withoutMovesNodeDataStaysExact() {
        Mesh fine = surface("sphere(0.83)");
        Mesh marked = fine.withNodeData("place", DataArray.of(3, fine.coordinates()));
        Mesh mesh = Decimator.keeping(0.2).moveNodes(false).decimate(marked);

        assertThat(mesh.elementCount()).isLessThan(fine.elementCount() / 4);
        assertThat(mesh.nodeData().get("place").doubles()).isEqualTo(mesh.coordinates());
    }

    @Test
    void theUnitOfLengthChangesNothing() {
        Mesh fine = surface("torus(0.6, 0.27)");
        Mesh tiny = fine.withCoordinates(Arrays.stream(fine.coordinates())
                .map(length -> length * 0x1p-30)
                .toArray());
        Decimator decimator = Decimator.keeping(0.2);
        assertThat(decimator.decimate(tiny).connectivity())
                .isEqualTo(decimator.decimate(fine).connectivity());
    }

    @Test
    void pinchedAndDegenerateTrianglesAreLeftAlone() {
        double[] coordinates = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, -1, 0, 0, 0, -1, 0, 0, 0, -1};
        int[] twoTets = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3, 0, 4, 5, 0, 6, 4, 0, 5, 6, 4, 6, 5, 1, 1, 4};
        Mesh mesh = Mesh.of(coordinates, ElementType.TRIANGLE, twoTets);

        Worlds.assertSame(Decimator.keeping(0.1).decimate(mesh), mesh);
        assertThat(Decimator.keeping(0.1).decimate(surface("1")).elementCount()).isZero();
        OctreeTest.assertRefused(() -> Decimator.keeping(1.5), "not 1.5");
        OctreeTest.assertRefused(() -> Decimator.keeping(0), "not 0.0");
    }
}
