package dev.isolane.mesh.internal.surface.plain;

import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.PlainCells;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.mesh.internal.surface.signs.Touched;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Mends a tile's plain cells where the table alone does not do: around samples on the level, and in caps. One thread's
 * scratch.
 */
final class SpecialCells {
    private final CellTriangles cell = new CellTriangles();
    private final IndexList listed = new IndexList();
    private final IntArrayList scratch = new IntArrayList();
    private final LongArrayList triangles = new LongArrayList();
    private final Touched touched = new Touched();

    private SpecialCells() {}

    /** Mends all tiles that need it. */
    static void mendAll(SignTiles tiles, Job job) {
        List<SignTile> special = new ArrayList<>();
        for (SignTile signs : tiles.all()) {
            if (signs.onLevel != null || !signs.caps.isEmpty()) {
                special.add(signs);
            }
        }
        job.forEach(
                Job.UNREPORTED, special.size(), SpecialCells::new, (cells, index) -> cells.mend(special.get(index)));
    }

    private void mend(SignTile signs) {
        if (signs.plain == PlainCells.NONE) {
            signs.plain = PlainCells.empty();
        }
        if (signs.onLevel != null) {
            redoOnLevel(signs);
        }
        if (!signs.caps.isEmpty()) {
            addCapNodes(signs);
            addCaps(signs);
        }
        signs.plain.setOtherTriangles(triangles.toLongArray());
        signs.plain.finish(scratch);
        triangles.clear();
    }

    private void redoOnLevel(SignTile signs) {
        signs.prefetch();
        // A neighbour's mark with no crossing at it, before or after its side was chosen, changes no cell here.
        for (int position = signs.ownMarks; position < signs.marks.size(); position++) {
            signs.isStale |= signs.hasCrossingAt(signs.marks.getInt(position));
        }
        touched.moveTo(signs, signs.isStale ? signs.marks.size() : signs.ownMarks);
        // What touches the tile's own marks was left out when it was scanned.
        if (signs.isStale) {
            signs.plain.remove(touched.edges, touched.cells);
        }
        for (int position = 0; position < signs.marks.size(); position++) {
            addNodesAt(signs, signs.marks.getInt(position));
        }
        for (int position = 0; position < touched.cells.size(); position++) {
            cell.moveTo(signs, touched.cells.get(position), 0);
            keepTriangles(cell.contour(), touched.cells.get(position));
        }
    }

    /** Adds the merged node at a sample on the level, or else the crossings that lie at it. */
    private void addNodesAt(SignTile signs, int sample) {
        if (signs.has(signs.merged, sample)) {
            addIfOwned(signs, sample + TileIndex.AT_SAMPLE, 0);
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            int step = TileIndex.ofCorner(1 << axis);
            int index = TileIndex.along(sample, axis);
            if (index + 1 < signs.tile.samples.count(axis) && hasCrossingTowards(signs, sample, sample + step)) {
                addIfOwned(signs, sample + axis, Crossings.cleared(0));
            }
            if (index > 0 && hasCrossingTowards(signs, sample, sample - step)) {
                addIfOwned(signs, sample - step + axis, Crossings.cleared(1));
            }
        }
    }

    /** Between two samples on the level, the crossing is at the inside one. */
    private static boolean hasCrossingTowards(SignTile signs, int sample, int other) {
        boolean inside = signs.has(signs.inside, sample);
        return inside != signs.has(signs.inside, other) && (inside || !signs.has(signs.onLevel, other));
    }

    private static void addIfOwned(SignTile signs, int node, double fraction) {
        if ((signs.tile.owned(TileIndex.j(node), TileIndex.k(node)) >>> TileIndex.i(node) & 1) != 0) {
            signs.plain.addNode(node, fraction);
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
            signs.plain.addNode(listed.get(position), 0);
        }
    }

    private void addCaps(SignTile signs) {
        listed.clear();
        for (int k = 0; k < signs.tile.layers - 1; k++) {
            for (int j = 0; j < signs.tile.rows - 1; j++) {
                listed.add(signs.caps.cellsInRow(signs.inside, j, k), TileIndex.of(0, j, k, 0));
            }
        }
        for (int position = 0; position < listed.size(); position++) {
            int index = listed.get(position);
            cell.moveTo(signs, index, 0);
            for (int sides = signs.caps.sidesOfCell(index); sides != 0; sides &= sides - 1) {
                keepTriangles(cell.cap(Integer.numberOfTrailingZeros(sides)), index);
            }
        }
    }

    private void keepTriangles(long[] ofCell, int index) {
        for (long triangle : ofCell) {
            if (Triangle.hasThreeNodes(triangle)) {
                triangles.add(triangle + Triangle.step(index));
            }
        }
    }
}
