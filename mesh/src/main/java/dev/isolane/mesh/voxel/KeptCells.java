package dev.isolane.mesh.voxel;

import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.SampleSet;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileValues;
import dev.isolane.mesh.internal.sampling.TileWalk;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the cells that a voxel mesh keeps. */
final class KeptCells {
    private static final int CORNERS = ElementType.HEX.nodeCount();

    private final CellLayout layout;
    private final GridSampler sampler;
    private final Job job;
    private final SampleSet kept;

    private record TileCells(Tile tile, long[] rows) {}

    private interface RowRule {
        long cells(int j, int k);
    }

    KeptCells(CellLayout layout, GridSampler sampler, Job job) {
        this.layout = layout;
        this.sampler = sampler;
        this.job = job;
        this.kept = new SampleSet(layout.tiling());
    }

    SampleSet inMode(VoxelMode mode) {
        if (layout.cellCount() == 0) {
            return kept;
        }
        if (mode == VoxelMode.NOTRIM) {
            keepAll(List.of(layout.tiling().tiles()));
            return kept;
        }
        boolean hollow = mode == VoxelMode.BOUNDARY;
        if (layout.isWhole()) {
            MeshSize.estimate(sampler, hollow ? 0 : CORNERS, hollow ? CORNERS : 0);
        }
        List<IndexBox> inside = walk(() -> {
            TileValues values =
                    sampler.newValues(mode == VoxelMode.CENTROID ? layout.centreShift() : layout.nodeShift());
            return (tile, tape) ->
                    mode == VoxelMode.CENTROID ? byCentre(tile, tape, values) : byNodes(tile, tape, values, mode);
        });
        keepAll(hollow ? List.of() : inside);
        return kept;
    }

    /** Keeps the cells whose centre is not on the level. The samples must be stored, so that all tiles are visited. */
    SampleSet offTheLevel() {
        walk(() -> {
            TileValues values = sampler.newValues(layout.centreShift());
            return (tile, tape) -> {
                long[] onLevel = tile.newRows();
                values.load(tile.samples.cells(), tape);
                values.findOnLevel(onLevel);
                return select(tile, (j, k) -> ~onLevel[k * (tile.rows - 1) + j] & tile.cellBits);
            };
        });
        return kept;
    }

    /** Keeps what the visitors return, and returns the tiles that lie wholly inside. */
    private List<IndexBox> walk(Supplier<TileWalk.Visitor<TileCells>> visitors) {
        TileWalk<TileCells> walk = new TileWalk<>(sampler, layout.tiling(), Math.abs(layout.nodeShift()));
        TileWalk.Outcome<TileCells> outcome = walk.run(job, "sampling", visitors);
        outcome.visited().forEach(cells -> kept.put(cells.tile(), cells.rows()));
        return outcome.inside();
    }

    private static @Nullable TileCells byCentre(Tile tile, Tape tape, TileValues values) {
        long[] inside = tile.newRows();
        values.load(tile.samples.cells(), tape);
        values.findInside(inside);
        return select(tile, (j, k) -> inside[k * (tile.rows - 1) + j]);
    }

    private static @Nullable TileCells byNodes(Tile tile, Tape tape, TileValues values, VoxelMode mode) {
        long[] inside = tile.newRows();
        values.load(tile.samples, tape);
        values.findInside(inside);
        return select(tile, (j, k) -> switch (mode) {
            case ANY -> tile.cellsWithAny(inside, j, k);
            case ALL -> tile.cellsWithAll(inside, j, k);
            default -> tile.cellsWithAny(inside, j, k) & ~tile.cellsWithAll(inside, j, k);
        });
    }

    private static @Nullable TileCells select(Tile tile, RowRule rule) {
        long[] rows = rowsOf(tile, rule);
        return Arrays.stream(rows).anyMatch(row -> row != 0) ? new TileCells(tile, rows) : null;
    }

    private static long[] rowsOf(Tile tile, RowRule rule) {
        long[] rows = tile.newRows();
        for (int k = 0; k < tile.layers - 1; k++) {
            for (int j = 0; j < tile.rows - 1; j++) {
                rows[tile.row(j, k)] = rule.cells(j, k);
            }
        }
        return rows;
    }

    private void keepAll(List<IndexBox> boxes) {
        long cells = 0;
        for (IndexBox tiles : boxes) {
            cells += layout.tiling().samplesOf(tiles).cells().count();
        }
        MeshSize.require(cells, CORNERS, layout.corners());
        for (IndexBox tiles : boxes) {
            layout.tiling().forEachTile(tiles, tile -> kept.put(tile, rowsOf(tile, (j, k) -> tile.cellBits)));
        }
    }
}
