package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.TetSplitter;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.stuffing.background.BackgroundMesher;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.simd.internal.MeanRatio;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** A volume mesh as the background. */
public record MeshDomain(Mesh background) implements Domain {
    private static final int BLOCK = 1 << 14;

    public MeshDomain {
        if (background.elementCount() > 0 && background.dimension() < 3) {
            throw new BadInputException("the background must be a volume mesh, but it has only " + background.types());
        }
    }

    @Override
    public Domain withLattice(Lattice lattice) {
        throw new BadInputException(
                "lattice and background exclude each other: a background takes the lattice's place");
    }

    @Override
    public Domain withPeriodic(boolean periodic) {
        if (periodic) {
            throw new BadInputException("periodic and background exclude each other: a period needs a grid's bounds");
        }
        return this;
    }

    @Override
    public boolean isPeriodic() {
        return false;
    }

    @Override
    public Frame box() {
        Bounds bounds = bounds();
        return Frame.of(bounds.min(), bounds.extent());
    }

    @Override
    public Bounds bounds() {
        return Xyz.boundsOf(background.coordinates(), background.connectivity());
    }

    @Override
    public Filling fill(Stuffing stuffing, Job job) {
        Mesh tets = hasOnlyPositiveTets(job)
                ? background
                : TetSplitter.defaults()
                        .execution(job.execution())
                        .split(background)
                        .mesh();
        BackgroundMesher mesher = new BackgroundMesher(tets, stuffing, job);
        return new Filling(mesher.mesh(), mesher.field(), () -> Room.filledBy(tets, job));
    }

    /** Such a background needs no split, and keeps its topology for the next solid. */
    private boolean hasOnlyPositiveTets(Job job) {
        if (!background.types().equals(Set.of(ElementType.TET))) {
            return false;
        }
        double[] xyz = background.coordinates();
        int[] nodes = background.connectivity();
        AtomicBoolean positive = new AtomicBoolean(true);
        job.forRanges(Job.UNREPORTED, background.elementCount(), BLOCK, (from, to) -> {
            for (int at = 4 * from; at < 4 * to; at += 4) {
                if (!(MeanRatio.ofTet(xyz, nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3]) > Vectors.FLAT)) {
                    positive.set(false);
                }
            }
        });
        return positive.get();
    }
}
