package dev.isolane.mesh.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.tet.PeriodicPairs;
import dev.isolane.mesh.tet.TetMesher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargestPieceTest {
    @Test
    void dropsWhatHangsOnAnEdgeAndCarriesTheRest() {
        Mesh block = SampleMeshes.hexBlock(4);
        int[] hexes = IntStream.of(0, 5, 6, 63)
                .flatMap(cell -> Arrays.stream(block.connectivity(), 8 * cell, 8 * cell + 8))
                .toArray();
        Mesh kept = LargestPiece.defaults().keep(Marked.of(Mesh.of(block.coordinates(), ElementType.HEX, hexes)));

        assertThat(kept.elementData().get("number").longs()).containsExactly(1, 2);
        assertThat(kept.nodeCount()).isEqualTo(12);
        assertThat(kept.nodeData().get("place").doubles()).isEqualTo(kept.coordinates());
        assertThat(kept.nodeSets().get("FLOOR")).isEqualTo(Marked.floorNodes(kept));
        assertThat(kept.elementSets().get("EVEN")).containsExactly(1);
        assertThat(Marked.floorArea(BoundaryExtractor.defaults().extract(kept))).isEqualTo(2.0 / 16);
    }

    @Test
    void goesByAreaAndNotByCount() {
        double[] points = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 5, -5, 0, 0};
        Mesh kept = LargestPiece.defaults()
                .keep(Mesh.of(points, ElementType.TRIANGLE, new int[] {0, 1, 2, 0, 2, 3, 0, 4, 5}));

        assertThat(kept.coordinates()).containsExactly(0, 0, 0, 0, 0, 5, -5, 0, 0);
    }

    @Test
    void anEmptyMeshStaysEmpty() {
        assertThat(LargestPiece.defaults()
                        .keep(Mesh.of(new double[0], ElementType.TET, new int[0]))
                        .elementCount())
                .isZero();
    }

    /** The surfaces of boxes, each given by its low corner, its three sides, and 1 to face outwards or -1. */
    private static Mesh boxes(List<double[]> boxes) {
        Mesh cube = BoundaryExtractor.defaults().extract(SampleMeshes.hexBlock(1));
        DoubleStream.Builder xyz = DoubleStream.builder();
        IntStream.Builder quads = IntStream.builder();
        for (int index = 0; index < boxes.size(); index++) {
            double[] box = boxes.get(index);
            for (int at = 0; at < 24; at++) {
                xyz.add(box[at % 3] + box[3 + at % 3] * cube.coordinates()[at]);
                quads.add(8 * index + cube.connectivity()[box[6] > 0 ? at : 23 - at]);
            }
        }
        return Mesh.of(xyz.build().toArray(), ElementType.QUAD, quads.build().toArray());
    }

    /**
     * Fills a cube of space with a box, and some eighths of that with boxes that face the other way, and so on. Returns
     * the box, and notes the boxes of each body by its volume.
     */
    private static double[] nest(
            Vec3 low, double room, int depth, Random random, List<double[]> all, Map<Double, List<double[]>> bodies) {
        double side = room * (0.3 + 0.69 * random.nextDouble());
        Vec3 corner = low.plus(new Vec3(1, 1, 1).times((room - side) / 2));
        double[] box = {corner.x(), corner.y(), corner.z(), side, side, side, depth % 2 == 0 ? 1 : -1};
        List<double[]> body = new ArrayList<>(List.of(box));
        for (int eighth = 0; depth < 3 && eighth < 8; eighth++) {
            if (random.nextInt(4) == 0) {
                Vec3 step = new Vec3(eighth & 1, eighth >> 1 & 1, eighth >> 2).times(side / 2);
                body.add(nest(corner.plus(step), side / 2, depth + 1, random, all, bodies));
            }
        }
        if (depth % 2 == 0) {
            bodies.put(
                    body.stream()
                            .mapToDouble(shell -> shell[6] * shell[3] * shell[4] * shell[5])
                            .sum(),
                    body);
        }
        all.add(box);
        return box;
    }

    @Test
    void keepsTheBodyWithTheMostVolumeAndJustItsCavities() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<double[]> all = new ArrayList<>();
            TreeMap<Double, List<double[]>> bodies = new TreeMap<>();
            for (int place = 0; place < 4; place++) {
                nest(new Vec3(place, 0, 0), 1, 0, random, all, bodies);
            }
            Collections.shuffle(all, random);
            if (trial % 2 == 1) {
                all.forEach(box -> box[6] = -box[6]);
            }
            Mesh kept = LargestPiece.defaults().keep(boxes(all));

            all.retainAll(bodies.lastEntry().getValue());
            assertThat(kept.coordinates()).isEqualTo(boxes(all).coordinates());
        }
    }

    @Test
    void aCoreBeatsTheThinShellAroundIt() {
        double[] core = {0.2, 0.2, 0.2, 0.6, 0.6, 0.6, 1};
        double[] cavity = {0.01, 0.01, 0.01, 0.98, 0.98, 0.98, -1};
        Mesh kept = LargestPiece.defaults().keep(boxes(List.of(new double[] {0, 0, 0, 1, 1, 1, 1}, cavity, core)));

        assertThat(kept.coordinates()).isEqualTo(boxes(List.of(core)).coordinates());
    }

    @Test
    void anOpenSheetBeatsAClosedCrumb() {
        Mesh two = boxes(List.of(new double[] {5, 0, 0, 1, 1, 1, 1}, new double[] {0, 0, 0, 2, 2, 2, 1}));
        Mesh holed = Mesh.of(two.coordinates(), ElementType.QUAD, Arrays.copyOf(two.connectivity(), 4 * 11));

        assertThat(LargestPiece.defaults().keep(holed).elementCount()).isEqualTo(5);
    }

    @Test
    void periodicPiecesJoinAcrossTheSides() {
        Grid grid = Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 0.1);
        Field aroundCorners = Field.parse("sqrt(min(x, 1-x)^2 + min(y, 1-y)^2 + min(z, 1-z)^2) - 0.33");
        Field inMiddle = Field.parse("translate(sphere(0.24), 0.5, 0.5, 0.5)");
        TetMesher mesher = TetMesher.on(grid).periodic(true);
        Mesh both = mesher.mesh(aroundCorners.union(inMiddle));
        Mesh kept = LargestPiece.defaults().periodic(true).keep(both);

        assertThat(both.topology().pieces().count()).isEqualTo(9);
        assertThat(kept.topology().pieces().count()).isEqualTo(8);
        assertThat(PeriodicPairs.of(kept, 2).count())
                .isPositive()
                .isEqualTo(PeriodicPairs.of(both, 2).count());
        assertThat(LargestPiece.defaults().keep(both).nodeSets().get("XMIN")).isEmpty();
        assertThatThrownBy(() -> LargestPiece.defaults().periodic(true).keep(SampleMeshes.hexBlock(1)))
                .hasMessageContaining("XMIN");
    }
}
