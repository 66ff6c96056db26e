package dev.isolane.mesh.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderConverterTest {
    @ParameterizedTest
    @EnumSource
    void putsTheMidNodesInTheirOrder(ElementType type) {
        Mesh quadratic = OrderConverter.toQuadratic().convert(SampleMeshes.single(type));

        assertThat(quadratic.types()).containsExactly(type.quadratic());
        assertThat(quadratic.coordinates()).isEqualTo(SampleMeshes.regular(type.quadratic()));
        assertThat(quadratic.connectivity()).isSorted();
    }

    @Test
    void sharesNodesKeepsSurfaceSetsOnTheSurfaceAndGoesBack() {
        Mesh source = Marked.of(
                TetSplitter.defaults().split(SampleMeshes.mixedBlock(3, 2)).mesh());
        Mesh quadratic = OrderConverter.toQuadratic().convert(source);

        assertThat(quadratic.nodeCount())
                .isEqualTo(source.nodeCount() + source.topology().edges().count());
        assertThat(quadratic.nodeData().get("place").doubles()).isEqualTo(quadratic.coordinates());
        assertThat(quadratic.nodeSets().get("OUTER")).isEqualTo(Marked.outerNodes(quadratic));
        assertThat(quadratic.nodeSets().get("FLOOR")).isEqualTo(Marked.floorNodes(quadratic));

        Mesh back = OrderConverter.toLinear().convert(quadratic);
        assertThat(back.connectivity()).isEqualTo(source.connectivity());
        assertThat(back.coordinates()).isEqualTo(source.coordinates());
        assertThat(back.nodeSets().get("OUTER")).isEqualTo(source.nodeSets().get("OUTER"));
        assertThat(back.faceSets()).isEqualTo(source.faceSets());
        assertThat(back.elementData()).isEqualTo(source.elementData());
    }

    @Test
    void aLinearElementTakesItsQuadraticNeighboursNodeAndIntegersStayExact() {
        ElementType[] types = {ElementType.TRIANGLE, ElementType.LINE3};
        Mesh source = Mesh.of(SampleMeshes.regular(ElementType.QUAD), types, new int[] {0, 1, 2, 2, 0, 3})
                .withNodeData("id", DataArray.of(1, new long[] {Long.MAX_VALUE, 11, 12, 13}));
        Mesh quadratic = OrderConverter.toQuadratic().convert(source);

        assertThat(quadratic.connectivity()).containsExactly(0, 1, 2, 4, 5, 3, 2, 0, 3);
        assertThat(quadratic.nodeData().get("id").longs()).endsWith(13, Long.MAX_VALUE, 11);
    }
}
