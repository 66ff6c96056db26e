package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.run.internal.Job;
import java.io.Serializable;

/** The space that a mesher fills, with the options that only a grid has. */
public sealed interface Domain extends Serializable permits GridDomain, MeshDomain {
    /** Linear tets, and the solid as it was sampled for them. */
    record Filling(Mesh mesh, WorldSampler field) {}

    Domain withLattice(Lattice lattice);

    Domain withPeriodic(boolean periodic);

    boolean isPeriodic();

    /** Returns the box around the space, as a corner and its three edges. */
    Frame box();

    /** Returns the box along the world's axes, which no node may pass, not even by rounding. */
    Bounds bounds();

    Filling fill(Stuffing stuffing, Job job);
}
