package dev.isolane.mesh.tet;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.improvement.Goal;
import dev.isolane.mesh.internal.improvement.Improvement;
import dev.isolane.mesh.internal.improvement.Isosurface;
import dev.isolane.mesh.internal.stuffing.Domain;
import dev.isolane.mesh.internal.stuffing.GridDomain;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Improves freshly cut tets, with their surface nodes kept on the solid and their periodic nodes together. */
final class FieldImprovement {
    private FieldImprovement() {}

    static Mesh of(Domain.Filling filling, Domain domain, Solid solid, TetInterpolation interpolation, Job job) {
        Mesh mesh = filling.mesh();
        Grid grid = domain instanceof GridDomain box ? box.grid() : null;
        boolean exact = interpolation == TetInterpolation.EXACT;
        Isosurface surface = new Isosurface(solid, filling.field().spacing(), grid, exact, job.execution());
        return new Improvement(mesh, Goal.DEFAULT, job)
                .keepingTo(surface, domain.isPeriodic() ? pairsOf(mesh) : new int[0]);
    }

    private static int[] pairsOf(Mesh mesh) {
        IntArrayList nodes = new IntArrayList();
        for (int axis = 0; axis < 3; axis++) {
            PeriodicPairs pairs = PeriodicPairs.of(mesh, axis);
            for (int pair = 0; pair < pairs.count(); pair++) {
                nodes.add(pairs.lowNode(pair));
                nodes.add(pairs.highNode(pair));
            }
        }
        return nodes.toIntArray();
    }
}
