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
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tiles that the surface or a cap passes through. */
public final class SignTiles {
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
            signs = SignTile.uniform(tile, new Caps(tile, grid, recipe), isInside.test(tile));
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
        return byKey.get(signs.tile.key + NodeKey.step(corner));
    }
}
