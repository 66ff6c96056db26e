package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.mesh.internal.stuffing.tiles.LatticeMesher;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.run.internal.Job;

/** A grid, filled with a lattice. */
public record GridDomain(Grid grid, Lattice lattice, boolean isPeriodic) implements Domain {
    @Override
    public Domain withLattice(Lattice chosen) {
        return new GridDomain(grid, chosen, isPeriodic);
    }

    @Override
    public Domain withPeriodic(boolean periodic) {
        return new GridDomain(grid, lattice, periodic);
    }

    @Override
    public Frame box() {
        return Boxes.of(grid);
    }

    @Override
    public Bounds bounds() {
        return grid.bounds();
    }

    @Override
    public Filling fill(Stuffing stuffing, Job job) {
        LatticeMesher mesher = mesher(stuffing, job);
        return new Filling(
                isPeriodic ? mesher.periodicMesh() : mesher.mesh(),
                new WorldSampler(stuffing.solid(), grid.spacing(), job.execution()),
                () -> Room.of(grid, isPeriodic));
    }

    public LatticeMesher mesher(Stuffing stuffing, Job job) {
        return new LatticeMesher(grid, lattice, stuffing, job);
    }
}
