package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.SampleStore;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solid compiled for one grid. Shared between threads, each of which takes its own {@link #newValues} and
 * {@link #newProbe}. Both give the same bits for the same node.
 */
public final class GridSampler {
    private final GridGeometry geometry;
    private final Solid solid;
    private final Execution execution;
    private final Tape tape;
    private final @Nullable SampleStore store;
    private @Nullable PointEvaluator pointEvaluator;

    public GridSampler(Grid grid, Solid solid, Execution execution) {
        this.geometry = new GridGeometry(grid);
        this.solid = solid;
        this.execution = execution;
        Expr field = Insides.expr(solid.field());
        if (!geometry.isAligned()) {
            field = field.at(world(grid.frame(), 0), world(grid.frame(), 1), world(grid.frame(), 2));
        }
        this.tape = Tape.of(List.of(field), grid.spacing());
        this.store =
                solid.field() instanceof Volume volume && volume.grid().equals(grid) ? Insides.samples(volume) : null;
    }

    /** Repeats the operations of {@link Grid#coordinate}, so that a sample is taken exactly at its node. */
    private static Expr world(Frame frame, int axis) {
        return Expr.constant(frame.origin().get(axis))
                .plus(Expr.X.times(frame.stepI().get(axis)))
                .plus(Expr.Y.times(frame.stepJ().get(axis)))
                .plus(Expr.Z.times(frame.stepK().get(axis)));
    }

    public Grid grid() {
        return geometry.grid();
    }

    public GridGeometry geometry() {
        return geometry;
    }

    public Solid solid() {
        return solid;
    }

    /** Returns the tape that holds everywhere. */
    public Tape tape() {
        return tape;
    }

    /** Returns a tape that holds over some samples and a margin of cells around them. */
    public Tape tapeOver(IndexBox samples, double margin) {
        return tape.hasChoices() ? tape.trace(inputsOver(samples, margin)).pruned() : tape;
    }

    /** Returns the samples, if the solid is a volume on its own grid. */
    Optional<SampleStore> store() {
        return Optional.ofNullable(store);
    }

    /** Returns scratch for the values at the grid's nodes. */
    public TileValues newValues() {
        return newValues(0);
    }

    /** Returns scratch for the values at indices plus a shift, such as 0.5 for cell centres, but within the grid. */
    public TileValues newValues(double shift) {
        if (store != null && shift == 0) {
            return new StoredValues(store, grid(), solid, execution);
        }
        return new ComputedValues(this, shift, KernelChoice.of(execution));
    }

    /** Returns a probe that takes grid indices, and moves each point to the nearest one within the grid. */
    public Probe newProbe() {
        return new Probe(solid, new GridSource(this, newEvaluator(), false));
    }

    /** Returns such a probe that samples a high side on the low one, so that both have the same bits. */
    public Probe newPeriodicProbe() {
        return new Probe(solid, new GridSource(this, newEvaluator(), true));
    }

    /** Returns a probe that takes the inputs of a tape, which {@link GridGeometry#along} gives, where that tape holds. */
    public Probe newProbe(Tape pruned) {
        return new Probe(solid, new PointEvaluator(pruned, KernelChoice.of(execution))::evaluate);
    }

    private synchronized PointEvaluator newEvaluator() {
        if (pointEvaluator == null) {
            pointEvaluator = new PointEvaluator(tape, KernelChoice.of(execution));
        }
        return pointEvaluator.fork();
    }

    /** Returns what the tape takes for an index, or for the nearest index within the grid. */
    double input(int axis, double index) {
        return geometry.along(axis, Math.max(0, Math.min(index, grid().cells(axis))));
    }

    /** Returns the tape's inputs over some samples and a margin of cells around them. */
    Range[] inputsOver(IndexBox samples, double margin) {
        Range[] box = new Range[3];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Range.of(input(axis, samples.min(axis) - margin))
                    .union(Range.of(input(axis, samples.max(axis) + margin)));
        }
        return box;
    }
}
