package dev.isolane.mesh.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import java.util.Arrays;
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
}
