package dev.isolane.mesh.tet;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.stuffing.Lattice;
import dev.isolane.mesh.internal.stuffing.LatticeMesher;
import dev.isolane.mesh.internal.stuffing.SolidValues;
import dev.isolane.mesh.internal.stuffing.Stuffing;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.run.internal.Job;

/** A grid, filled with a lattice. */
record GridDomain(Grid grid, TetLattice lattice, boolean isPeriodic) implements Domain {
    @Override
    public Domain withLattice(TetLattice chosen) {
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
                new SolidValues(stuffing.solid(), grid.spacing(), job.execution()));
    }

    LatticeMesher mesher(Stuffing stuffing, Job job) {
        return new LatticeMesher(grid, lattice == TetLattice.BCC ? Lattice.BODY_CENTRED : Lattice.CUBIC, stuffing, job);
    }
}
