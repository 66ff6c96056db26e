package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileWalk;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tiles that the surface or a cap passes through. */
public final class SignTiles {
    /** A thread takes this many tiles at a time, so that its reads and writes run on from one to the next. */
    private static final int TILES_PER_TASK = 16;

    final Tiling tiling;
    private final Grid grid;
    private final Recipe recipe;
    private final List<SignTile> all = new ArrayList<>();
    private final Long2ObjectMap<SignTile> byKey = new Long2ObjectOpenHashMap<>();

    private SignTiles(Tiling tiling, Grid grid, Recipe recipe) {
        this.grid = grid;
        this.recipe = recipe;
        this.tiling = tiling;
    }

    public static SignTiles sample(GridSampler sampler, Tiling tiling, Recipe recipe, boolean merging, Job job) {
        SignTiles tiles = new SignTiles(tiling, sampler.grid(), recipe);
        if (tiling.window().cells().count() == 0) {
            return tiles;
        }
        TileWalk.Outcome<SignTile> outcome = new TileWalk<SignTile>(sampler, tiling, 0)
                .run(job, "sampling", () -> new TileScanner(sampler, recipe, merging));
        outcome.visited().forEach(tiles::add);
        if (recipe.cap()) {
            tiles.addOnBounds(outcome.inside());
            // Else the order of the result would tell which tiles were pruned.
            tiles.all.sort(Comparator.comparingLong(signs -> signs.tile.key));
        }
        return tiles;
    }

    private void addOnBounds(List<IndexBox> insideBoxes) {
        List<IndexBox> faces = new ArrayList<>();
        long capCells = 0;
        for (IndexBox box : insideBoxes) {
            IndexBox samples = tiling.samplesOf(box);
            for (int side = 0; side < Caps.SIDES; side++) {
                int axis = side / 2;
                if (CellShape.has(Caps.sidesReached(samples, grid), side)) {
                    int outer = side % 2 == 0 ? box.min(axis) : box.max(axis);
                    faces.add(box.with(axis, outer, outer));
                    capCells += samples.cells().with(axis, 0, 0).count();
                }
            }
        }
        MeshSize.require(2 * capCells, 3, grid);
        for (IndexBox face : faces) {
            tiling.forEachTile(face, tile -> orUniform(tile.key, absent -> true));
        }
    }

    private void add(SignTile signs) {
        all.add(signs);
        byKey.put(signs.tile.key, signs);
    }

    public List<SignTile> all() {
        return all;
    }

    /** Works on all tiles in parallel. Each thread gets a worker of its own. */
    public void forEach(String stage, Job job, Supplier<Consumer<SignTile>> workers) {
        job.forEach(stage, (all.size() + TILES_PER_TASK - 1) / TILES_PER_TASK, workers, (worker, task) -> {
            int first = task * TILES_PER_TASK;
            for (int index = first; index < Math.min(first + TILES_PER_TASK, all.size()); index++) {
                worker.accept(all.get(index));
            }
        });
    }

    /** Returns the tiles that hold a sample on the level. */
    List<SignTile> marked() {
        List<SignTile> marked = new ArrayList<>();
        for (SignTile signs : all) {
            if (signs.onLevel != null) {
                marked.add(signs);
            }
        }
        return marked;
    }

    /** Returns a tile, which is added first if it had no crossing. */
    SignTile orUniform(long key, Predicate<Tile> isInside) {
        SignTile signs = byKey.get(key);
        if (signs == null) {
            Tile tile = tiling.tile(key);
            signs = new SignTile(tile, grid, recipe);
            Arrays.fill(signs.inside, isInside.test(tile) ? tile.sampleBits : 0);
            add(signs);
        }
        return signs;
    }

    @Nullable
    SignTile get(long key) {
        return byKey.get(key);
    }

    /** Returns the tile that lies one step up along each axis of a cube's corner, if it has a part of the surface. */
    @Nullable
    public SignTile above(SignTile signs, int corner) {
        return byKey.get(signs.tile.key + IndexBox.key(corner & 1, corner >> 1 & 1, corner >> 2));
    }
}
