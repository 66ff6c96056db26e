package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Projector;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.shape.TrueShape;
import dev.isolane.mesh.internal.spatial.OppositeSides;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Supplier;

/** The space that a mesher fills, with the options that only a grid has. */
public sealed interface Domain extends Serializable permits GridDomain, MeshDomain {
    /** Linear tets, the solid as it was sampled for them, and the space around them, which is indexed only if asked for. */
    record Filling(Mesh mesh, WorldSampler field, Supplier<Room> room) {}

    Domain withLattice(Lattice lattice);

    Domain withPeriodic(boolean periodic);

    boolean isPeriodic();

    /** Returns the box around the space, as a corner and its three edges. */
    Frame box();

    /** Returns the box along the world's axes, which no node may pass, not even by rounding. */
    Bounds bounds();

    Filling fill(Stuffing stuffing, Job job);

    /** Returns what the stages that edit a filling of this space need to know of its shape. */
    default TrueShape shapeOf(Filling filling, Stuffing stuffing, Job job) {
        IntArrayList pairs = new IntArrayList();
        for (int axis = 0; isPeriodic() && axis < 3; axis++) {
            OppositeSides sides = OppositeSides.of(filling.mesh(), axis, job);
            for (int pair = 0; pair < sides.low().length; pair++) {
                pairs.add(sides.low()[pair]);
                pairs.add(sides.high()[pair]);
            }
        }
        return new TrueShape(
                new Projector(stuffing.solid(), filling.field().spacing(), job.execution()),
                BoundarySets.surfaceFaces(filling.mesh()),
                stuffing.interpolation().equals(Optional.of(Interpolation.EXACT)),
                filling.room().get(),
                pairs.toIntArray());
    }
}
