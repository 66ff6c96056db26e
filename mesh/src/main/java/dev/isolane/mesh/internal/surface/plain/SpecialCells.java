package dev.isolane.mesh.internal.surface.plain;

import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.PlainCells;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.Touched;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Mends a tile's plain cells where the table alone does not do: around samples on the level, and in caps. One thread's
 * scratch.
 */
public final class SpecialCells {
    private final CellTriangles cell;
    private final IndexList listed = new IndexList();
    private final IntArrayList scratch = new IntArrayList();
    private final LongArrayList triangles = new LongArrayList();
    private final Touched touched = new Touched();

    public SpecialCells(CellTriangles cell) {
        this.cell = cell;
    }

    public void mend(SignTile signs) {
        if (signs.plain == PlainCells.NONE) {
            signs.plain = PlainCells.empty();
        }
        if (signs.onLevel != null) {
            redoOnLevel(signs);
        }
        int capSides = cell.capSides(signs.tile);
        if (capSides != 0) {
            addCapNodes(signs, capSides);
            addCaps(signs, capSides);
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

    private void addCapNodes(SignTile signs, int capSides) {
        Tile tile = signs.tile;
        listed.clear();
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                int row = tile.row(j, k);
                long unmerged = signs.merged == null ? signs.inside[row] : signs.inside[row] & ~signs.merged[row];
                long onCaps = Caps.samplesOn(capSides, tile, j, k) & tile.owned(j, k);
                listed.add(unmerged & onCaps, TileIndex.of(0, j, k, TileIndex.AT_SAMPLE));
            }
        }
        for (int position = 0; position < listed.size(); position++) {
            signs.plain.addNode(listed.get(position), 0);
        }
    }

    private void addCaps(SignTile signs, int capSides) {
        for (int side = 0; side < Caps.SIDES; side++) {
            if (!CellShape.has(capSides, side)) {
                continue;
            }
            Caps.listCells(side, signs.tile, signs.inside, listed);
            for (int position = 0; position < listed.size(); position++) {
                cell.moveTo(signs, listed.get(position), 0);
                keepTriangles(cell.cap(side), listed.get(position));
            }
        }
    }

    private void keepTriangles(long[] ofCell, int index) {
        for (long triangle : ofCell) {
            int first = Triangle.node(triangle, 0);
            int second = Triangle.node(triangle, 1);
            int third = Triangle.node(triangle, 2);
            if (first != second && second != third && third != first) {
                triangles.add(triangle + Triangle.step(index));
            }
        }
    }
}
