package dev.isolane.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isolane.run.BadInputException;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MeshTest {
    private final Mesh tet = SampleMeshes.single(ElementType.TET);

    @Test
    void indexesMixedElementsWithoutCopying() {
        int[] nodes = {0, 1, 2, 0, 1, 2, 3, 3, 1};
        ElementType[] types = {ElementType.TRIANGLE, ElementType.TET, ElementType.LINE};
        Mesh mesh = Mesh.of(tet.coordinates(), types, nodes);

        assertThat(mesh.connectivity()).isSameAs(nodes);
        assertThat(mesh.types()).containsExactly(ElementType.LINE, ElementType.TRIANGLE, ElementType.TET);
        assertThat(mesh.dimension()).isEqualTo(3);
        assertThat(mesh.offset(3)).isEqualTo(9);
        assertThat(mesh.node(2, 0)).isEqualTo(3);
    }

    @Test
    void attachingLeavesTheOriginalAloneAndKeepsTheOrder() {
        DataArray big = DataArray.of(1, new long[] {Long.MAX_VALUE});
        Mesh mesh = tet.withElementData("b", DataArray.of(1, new double[1]))
                .withElementData("a", big)
                .withElementData("b", big);

        assertThat(tet.elementData()).isEmpty();
        assertThat(mesh.elementData().keySet()).containsExactly("b", "a");
        assertThat(mesh.elementData().get("b").select(new int[2]).longs())
                .containsExactly(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    @Test
    void namesWhatIsWrong() {
        refuses(() -> Mesh.of(new double[9], ElementType.LINE, new int[] {0, 1, 2, 3}), "element 1 uses node 3");
        refuses(() -> Mesh.of(new double[9], ElementType.TET, new int[3]), "whole elements");
        refuses(() -> Mesh.of(new double[4], ElementType.TET, new int[0]), "triples");
        refuses(() -> tet.withCoordinates(new double[3]), "12 coordinates");
        refuses(() -> tet.withNodeData("t", DataArray.of(2, new double[4])), "'t' has 2 rows for 4 nodes");
        refuses(() -> tet.withElementSets(Map.of("S", new int[] {1})), "'S' holds element 1");
        refuses(() -> tet.withFaceSets(Map.of("F", FaceSet.of(new int[1], new byte[] {4}))), "face 4 of element 0");
    }

    private static void refuses(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(words);
    }
}
