package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Fractions;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.mesh.internal.surface.signs.TileSurface;
import dev.isolane.mesh.internal.surface.trilinear.AmbiguousCells;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Traces the cells for which the table alone does not do: those at samples on the level, those with a cap, and the
 * ambiguous ones of MC33. One thread's scratch.
 */
public final class SpecialCells {
    private final Recipe recipe;
    private final CellTriangles cell;
    private final @Nullable AmbiguousCells ambiguous;
    private final TracedCells.Builder traced = new TracedCells.Builder();

    /** A bit for each special cell, in its {@link TileIndex#row}. */
    private final long[] special = new long[TileIndex.row(TileIndex.LIMIT - 1) + 1];

    private final Marks edgesAtMarks = new Marks();
    private final IndexList listed = new IndexList();
    private final IntArrayList scratch = new IntArrayList();

    /** The directions in which edges run from a sample. */
    private final int[] directions;

    private SpecialCells(GridSampler sampler, Recipe recipe) {
        this.recipe = recipe;
        this.cell = new CellTriangles(recipe.table());
        this.ambiguous = recipe.method() == Recipe.Method.MC33 ? new AmbiguousCells(sampler) : null;
        this.directions = recipe.table().hasDiagonals() ? new int[] {1, 2, 3, 4, 5, 6, 7} : new int[] {1, 2, 4};
    }

    /** Mends all tiles that need it, once the sides of their samples and any merges by signs are decided. */
    public static void mendAll(SignTiles tiles, GridSampler sampler, Recipe recipe, Job job) {
        List<SignTile> chosen = new ArrayList<>();
        for (SignTile signs : tiles.all()) {
            if (signs.onLevel != null || !signs.caps.isEmpty() || recipe.method() == Recipe.Method.MC33) {
                chosen.add(signs);
            }
        }
        job.forEach(
                Job.UNREPORTED,
                chosen.size(),
                () -> new SpecialCells(sampler, recipe),
                (cells, index) -> cells.mend(chosen.get(index)));
    }

    private void mend(SignTile signs) {
        Arrays.fill(special, 0);
        boolean nodesChange = signs.onLevel != null || !signs.caps.isEmpty();
        if (nodesChange) {
            signs.prefetch();
            mendNodes(signs);
            chooseCapped(signs);
            for (int position = 0; position < signs.marks.size(); position++) {
                chooseAround(signs.marks.getInt(position), signs.tile);
            }
        }
        boolean anyAmbiguous = ambiguous != null && chooseAmbiguous(signs.surface);
        if (nodesChange || anyAmbiguous) {
            signs.surface.removeCells(special);
            traceChosen(signs);
        }
    }

    private void mendNodes(SignTile signs) {
        if (signs.onLevel != null) {
            removeNodesAtMarks(signs);
            for (int position = 0; position < signs.marks.size(); position++) {
                addNodesAt(signs, signs.marks.getInt(position));
            }
        }
        if (!signs.caps.isEmpty()) {
            addCapNodes(signs);
        }
        signs.surface.lend(scratch);
    }

    private void removeNodesAtMarks(SignTile signs) {
        for (int position = 0; position < signs.marks.size(); position++) {
            int sample = signs.marks.getInt(position);
            for (int direction : directions) {
                edgesAtMarks.add(TileNode.of(sample, direction));
                if (hasEdgeInto(sample, direction)) {
                    edgesAtMarks.add(TileNode.of(sample - TileIndex.ofCorner(direction), direction));
                }
            }
        }
        signs.surface.removeNodes(edgesAtMarks);
        edgesAtMarks.clear();
    }

    /** Adds the merged node at a sample on the level, or else the crossings that lie at it. */
    private void addNodesAt(SignTile signs, int sample) {
        if (signs.has(signs.merged, sample)) {
            addIfOwned(signs, TileNode.of(sample, 0), 0);
            return;
        }
        boolean halfway = recipe.interpolation() == Interpolation.MIDPOINT;
        for (int direction : directions) {
            int step = TileIndex.ofCorner(direction);
            if (hasEdgeFrom(sample, direction, signs.tile) && hasCrossingTowards(signs, sample, sample + step)) {
                addIfOwned(signs, TileNode.of(sample, direction), halfway ? Crossings.MIDPOINT : Fractions.AT_START);
            }
            if (hasEdgeInto(sample, direction) && hasCrossingTowards(signs, sample, sample - step)) {
                addIfOwned(
                        signs, TileNode.of(sample - step, direction), halfway ? Crossings.MIDPOINT : Fractions.AT_END);
            }
        }
    }

    private static boolean hasEdgeFrom(int sample, int direction, Tile tile) {
        return TileIndex.i(sample) + (direction & 1) < tile.width
                && TileIndex.j(sample) + (direction >> 1 & 1) < tile.rows
                && TileIndex.k(sample) + (direction >> 2) < tile.layers;
    }

    private static boolean hasEdgeInto(int sample, int direction) {
        return TileIndex.i(sample) >= (direction & 1)
                && TileIndex.j(sample) >= (direction >> 1 & 1)
                && TileIndex.k(sample) >= (direction >> 2);
    }

    /** Between two samples on the level, the crossing is at the inside one. */
    private static boolean hasCrossingTowards(SignTile signs, int sample, int other) {
        boolean inside = signs.has(signs.inside, sample);
        return inside != signs.has(signs.inside, other) && (inside || !signs.has(signs.onLevel, other));
    }

    private static void addIfOwned(SignTile signs, int node, double fraction) {
        if (signs.owns(node)) {
            signs.surface.addNode(node, fraction);
        }
    }

    private void addCapNodes(SignTile signs) {
        Tile tile = signs.tile;
        listed.clear();
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                int row = tile.row(j, k);
                long unmerged = signs.merged == null ? signs.inside[row] : signs.inside[row] & ~signs.merged[row];
                long onCaps = signs.caps.samplesInRow(j, k) & tile.owned(j, k);
                listed.add(unmerged & onCaps, TileIndex.of(0, j, k, TileIndex.AT_SAMPLE));
            }
        }
        for (int position = 0; position < listed.size(); position++) {
            signs.surface.addNode(listed.get(position), 0);
        }
    }

    private void chooseCapped(SignTile signs) {
        for (int k = 0; !signs.caps.isEmpty() && k < signs.tile.layers - 1; k++) {
            for (int j = 0; j < signs.tile.rows - 1; j++) {
                choose(signs.caps.cellsInRow(signs.inside, j, k), j, k);
            }
        }
    }

    private void chooseAround(int sample, Tile tile) {
        long own = 1L << TileIndex.i(sample);
        for (int k = Math.max(TileIndex.k(sample) - 1, 0); k <= Math.min(TileIndex.k(sample), tile.layers - 2); k++) {
            for (int j = Math.max(TileIndex.j(sample) - 1, 0); j <= Math.min(TileIndex.j(sample), tile.rows - 2); j++) {
                choose((own | (own >>> 1)) & tile.cellBits, j, k);
            }
        }
    }

    private void choose(long cells, int j, int k) {
        special[TileIndex.row(TileIndex.of(0, j, k, 0))] |= cells;
    }

    /** Tells whether there are any. The patterns in the list are out of date only in cells that are chosen anyway. */
    private boolean chooseAmbiguous(TileSurface surface) {
        int[] cells = surface.cells();
        boolean any = false;
        for (int position = 0, end = surface.cellCount(); position < end; position++) {
            int index = cells[position];
            if (AmbiguousCells.isAmbiguous(TileIndex.corners(index))) {
                special[TileIndex.row(index)] |= 1L << TileIndex.i(index);
                any = true;
            }
        }
        return any;
    }

    private void traceChosen(SignTile signs) {
        listed.clear();
        for (int row = 0; row < special.length; row++) {
            if (special[row] != 0) {
                listed.add(special[row], TileIndex.ofRow(row));
            }
        }
        if (ambiguous != null) {
            ambiguous.sample(signs, listed);
        }
        for (int position = 0; position < listed.size(); position++) {
            trace(signs, listed.get(position));
        }
        signs.surface.setTraced(traced.take());
    }

    private void trace(SignTile signs, int index) {
        traced.startCell(index);
        cell.moveTo(signs, index, 0);
        int joinedFaces = 0;
        if (ambiguous != null && AmbiguousCells.isAmbiguous(cell.inside())) {
            joinedFaces = ambiguous.trace(signs, index, traced);
        } else {
            keepTriangles(cell.contour(), index);
        }
        for (int sides = signs.caps.sidesOfCell(index); sides != 0; sides &= sides - 1) {
            int side = Integer.numberOfTrailingZeros(sides);
            keepTriangles(cell.cap(side, CellShape.has(joinedFaces, side)), index);
        }
    }

    private void keepTriangles(long[] ofCell, int index) {
        for (long triangle : ofCell) {
            if (Triangle.hasThreeNodes(triangle)) {
                traced.addTriangle(triangle + Triangle.step(index));
            }
        }
    }
}
