package dev.isolane.mesh.internal.quadratic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.stuffing.GridDomain;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CurvedEdgesTest {
    @Test
    void anEdgeThatTouchesAPeriodicSideWithoutAnImageLeavesIt() {
        assertThat(middleOfEdgeInSide(false).x()).isZero();
        assertThat(middleOfEdgeInSide(true).x()).isBetween(1e-5, 1e-2);
    }

    /** Curves one tet that lies deep in the solid, so that the field bends none of its edges. */
    private static Vec3 middleOfEdgeInSide(boolean periodic) {
        double[] corners = {0, 0.3, 0.5, 0, 0.7, 0.5, 0.3, 0.5, 0.7, 0.3, 0.5, 0.3};
        Mesh tet = Mesh.of(corners, ElementType.TET, new int[] {0, 1, 2, 3});
        Mesh linear = tet.withNodeSets(Map.of("SURFACE", new int[] {0, 1, 2, 3}))
                .withFaceSets(Map.of(BoundarySets.SURFACE_FACES, tet.topology().boundaryFaces()));
        GridDomain domain = new GridDomain(Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 1), Lattice.CUBIC, periodic);
        try (Job job = Job.start(Execution.onThreads(1))) {
            WorldSampler field = new WorldSampler(Field.constant(-1).below(0), 1, job.execution());
            Mesh curved = CurvedEdges.of(linear, domain, field, job);
            return curved.point(curved.node(0, 4 + ElementType.TET.edgeBetween(0, 1)));
        }
    }
}
