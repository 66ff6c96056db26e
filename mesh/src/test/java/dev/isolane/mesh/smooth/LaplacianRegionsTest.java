package dev.isolane.mesh.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LaplacianRegionsTest {
    @Test
    void theInterfaceBetweenElementSetsStays() {
        Mesh box = TetMesher.on(Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 0.25))
                .lattice(TetLattice.CUBIC)
                .mesh(Field.constant(-1));
        int[] low = IntStream.range(0, box.elementCount())
                .filter(tet -> IntStream.range(0, 4)
                        .allMatch(corner -> box.point(box.node(tet, corner)).z() <= 0.5))
                .toArray();
        // Squaring the heights leaves the interface flat, and well below the mean of its neighbours.
        double[] xyz = box.coordinates().clone();
        Arrays.setAll(xyz, at -> at % 3 == 2 ? xyz[at] * xyz[at] : xyz[at]);
        Mesh graded = box.withCoordinates(xyz);
        assertThat(nodesAtHeight(LaplacianSmoother.defaults().smooth(graded).mesh(), 0.25))
                .isLessThan(25);
        LaplacianResult kept = LaplacianSmoother.defaults().smooth(graded.withElementSets(Map.of("LOW", low)));
        assertThat(kept.movedNodes()).isPositive();
        assertThat(nodesAtHeight(kept.mesh(), 0.25)).isEqualTo(25);
    }

    private static long nodesAtHeight(Mesh mesh, double height) {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> mesh.point(node).z() == height)
                .count();
    }
}
