package dev.isolane.mesh.tet;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.internal.Interpolator;
import dev.isolane.mesh.tet.internal.Lattice;
import dev.isolane.mesh.tet.internal.LatticeMesher;
import dev.isolane.mesh.tet.internal.Stuffing;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.OptionalDouble;

/**
 * Fills a solid with tets by isosurface stuffing (Labelle and Shewchuk 2007).
 *
 * <p>For every input the tets conform and are positive, and their boundary is a closed oriented manifold. Where the
 * solid meets the bounds, faces lie exactly in their planes. Instances are immutable and thread-safe.
 */
public final class TetMesher {
    private final Grid grid;
    private final TetLattice lattice;
    private final TetInterpolation interpolation;
    private final OptionalDouble snap;
    private final Execution execution;

    private TetMesher(
            Grid grid, TetLattice lattice, TetInterpolation interpolation, OptionalDouble snap, Execution execution) {
        this.grid = grid;
        this.lattice = lattice;
        this.interpolation = interpolation;
        this.snap = snap;
        this.execution = execution;
    }

    /** Meshes within a grid, on the lattice {@link TetLattice#BCC} and with linear interpolation. */
    public static TetMesher on(Grid grid) {
        return new TetMesher(
                grid, TetLattice.BCC, TetInterpolation.LINEAR, OptionalDouble.empty(), Execution.allCores());
    }

    public TetMesher lattice(TetLattice chosen) {
        return new TetMesher(grid, chosen, interpolation, snap, execution);
    }

    public TetMesher interpolation(TetInterpolation chosen) {
        return new TetMesher(grid, lattice, chosen, snap, execution);
    }

    /** Moves a node onto the surface when that crosses one of its edges within this fraction, from 0 to 0.5. */
    public TetMesher snap(double fraction) {
        Require.within("the snap fraction", fraction, 0, 0.5);
        return new TetMesher(grid, lattice, interpolation, OptionalDouble.of(fraction), execution);
    }

    public TetMesher execution(Execution chosen) {
        return new TetMesher(grid, lattice, interpolation, snap, chosen);
    }

    /** Meshes the points where the field is at or below zero. */
    public Mesh mesh(Field field) {
        return mesh(field.below(0));
    }

    public Mesh mesh(Solid solid) {
        try (Job job = Job.start(execution)) {
            Lattice chosen = lattice == TetLattice.BCC ? Lattice.BODY_CENTRED : Lattice.CUBIC;
            Stuffing stuffing = new Stuffing(solid, Interpolator.valueOf(interpolation.name()), snap);
            return new LatticeMesher(grid, chosen, stuffing, job).mesh();
        }
    }
}
