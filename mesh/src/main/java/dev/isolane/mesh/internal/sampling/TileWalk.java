package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Tape;
import dev.isolane.field.internal.Trace;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Halves a tiling again and again, drops each part that intervals place strictly inside or outside the solid, and
 * visits the remaining tiles in parallel. The order of the results depends on neither threads nor timing.
 */
public final class TileWalk<T> {
    /** Enough tasks to balance the threads; their tiles are near each other and share a pruned tape. */
    private static final int TASKS_WANTED = 512;

    private static final int MOST_TASKS = 1 << 16;
    private static final int TILES_PER_TASK = 32;

    /** One thread's work on undecided tiles. */
    @FunctionalInterface
    public interface Visitor<T> {
        /** Returns what is kept of a tile, if anything. The tape holds on the tile and the margin around it. */
        @Nullable
        T visit(Tile tile, Tape tape);
    }

    /** What the visitors returned, and the boxes of tile indices that needed no visit. */
    public record Outcome<T>(List<T> visited, List<IndexBox> inside, List<IndexBox> outside) {
        Outcome() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private record Part(IndexBox tiles, Tape tape) {}

    /** Ends at undecided parts of at most so many tiles. Unless it bounds them, all are undecided. */
    private record Descent<T>(long size, boolean bounds, Outcome<T> outcome, Consumer<Part> undecided) {}

    private final GridSampler sampler;
    private final Tiling tiling;
    private final double margin;

    /** Prepares a walk whose verdicts hold for each tile and a margin of this many cells around it. */
    public TileWalk(GridSampler sampler, Tiling tiling, double margin) {
        this.sampler = sampler;
        this.tiling = tiling;
        this.margin = margin;
    }

    public Outcome<T> run(Job job, String stage, Supplier<Visitor<T>> visitors) {

        // Bounding a scan reads it, which is left to the tasks. On its own grid, that costs as much as comparing it.
        boolean readsScan = sampler.tape().readsScan();
        Outcome<T> all = new Outcome<>();
        List<Part> tasks = new ArrayList<>();
        List<Outcome<T>> outcomes = new ArrayList<>();
        descend(
                new Part(tiling.tiles(), sampler.tape()),
                new Descent<>(
                        tilesPerTask(),
                        /* bounds= */ !readsScan,
                        all,
                        part -> {
                            job.checkCancelled(stage);
                            tasks.add(part);
                            outcomes.add(new Outcome<>());
                        }));

        job.forEach(stage, tasks.size(), visitors, (visitor, task) -> {
            Outcome<T> own = outcomes.get(task);
            Descent<T> descent = new Descent<>(
                    1,
                    /* bounds= */ sampler.store().isEmpty(),
                    own,
                    part -> {
                        job.checkCancelled(stage);
                        visit(visitor, part, own);
                    });
            if (readsScan) {
                descend(tasks.get(task), descent);
            } else {
                split(tasks.get(task), descent);
            }
        });
        for (Outcome<T> own : outcomes) {
            all.visited().addAll(own.visited());
            all.inside().addAll(own.inside());
            all.outside().addAll(own.outside());
        }
        return all;
    }

    private long tilesPerTask() {
        long tiles = tiling.tiles().count();
        // Stored samples are compared a whole row of tiles at a time.
        long least = sampler.store().isPresent() ? tiling.tiles().count(0) : 1;
        return Math.max(Math.max(least, Math.min(TILES_PER_TASK, tiles / TASKS_WANTED)), 1 + tiles / MOST_TASKS);
    }

    private void visit(Visitor<T> visitor, Part part, Outcome<T> outcome) {
        IndexBox box = part.tiles();
        T kept = visitor.visit(tiling.tile(IndexBox.key(box.minI(), box.minJ(), box.minK())), part.tape());
        if (kept != null) {
            outcome.visited().add(kept);
        }
    }

    private void descend(Part part, Descent<T> descent) {
        if (!descent.bounds()) {
            split(part, descent);
            return;
        }
        Trace trace = part.tape().trace(sampler.inputsOver(tiling.samplesOf(part.tiles()), margin));
        Range range = trace.result();
        double atLow = sampler.solid().excess(range.low());
        double atHigh = sampler.solid().excess(range.high());
        if (range.isEmpty() || Math.min(atLow, atHigh) > 0) {
            descent.outcome().outside().add(part.tiles());
        } else if (Math.max(atLow, atHigh) < 0 && !range.maybeNaN()) {
            descent.outcome().inside().add(part.tiles());
        } else {
            split(new Part(part.tiles(), trace.pruned()), descent);
        }
    }

    private void split(Part part, Descent<T> descent) {
        IndexBox tiles = part.tiles();
        if (tiles.count() <= descent.size()) {
            descent.undecided().accept(part);
            return;
        }
        int axis = axisToHalve(tiles);
        int middle = (tiles.min(axis) + tiles.max(axis)) / 2;
        descend(new Part(tiles.with(axis, tiles.min(axis), middle), part.tape()), descent);
        descend(new Part(tiles.with(axis, middle + 1, tiles.max(axis)), part.tape()), descent);
    }

    /** Compact parts prune best, and stored samples are read fastest in the order in which they lie. */
    private int axisToHalve(IndexBox tiles) {
        IndexBox samples = tiling.samplesOf(tiles);
        int chosen = -1;
        for (int axis = 2; axis >= 0; axis--) {
            boolean better = chosen < 0 || (sampler.store().isEmpty() && samples.count(axis) > samples.count(chosen));
            if (tiles.count(axis) > 1 && better) {
                chosen = axis;
            }
        }
        return chosen;
    }
}
