package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.CutEdges;
import dev.isolane.mesh.internal.stuffing.lattice.LatticeTables;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The nodes of the sites that a tile owns, numbered site after site: a site's own node, and then the cuts on the edges
 * whose inner end it is. A plain site is inside and has no cuts, and takes one bit. The others are listed.
 */
final class TileNodes {
    private static final int OWN_NODE = 1;

    // For each row with nodes: its number, its sites, the listed ones, its first node and its first place in the list.
    private final IntArrayList rows = new IntArrayList();
    private final LongArrayList used = new LongArrayList();
    private final LongArrayList listed = new LongArrayList();
    private final IntArrayList firstNodes = new IntArrayList();
    private final IntArrayList firstListed = new IntArrayList();

    /** For each listed site, the {@link LatticeTables#nodeBit} of each of its nodes. */
    private final int[] masks;

    /** The world coordinates of the nodes of the listed sites. */
    private final double[] places;

    private int count;

    /** A number and a mask for each site. The node with a bit is the number plus the mask's count of lower bits. */
    static final class Numbers {
        final int[] first = new int[Sites.COUNT];
        final int[] masks = new int[Sites.COUNT];

        int of(int site, int bit) {
            return first[site] + Integer.bitCount(masks[site] & (bit - 1));
        }
    }

    /** Collects the nodes in a box of local indices. The scratch must have no masks, and has none afterwards. */
    TileNodes(LatticeLayout layout, IndexBox owned, TileSigns signs, Clipping clipping, Numbers scratch) {
        long[] ownedSites = Sites.box(owned);
        long[] withCuts = markCuts(layout, ownedSites, clipping.edges, scratch);
        IntArrayList sites = new IntArrayList();
        int listedNodes = 0;
        for (int row = 0; row < Sites.ROWS; row++) {
            long all = (signs.inside[row] | signs.on[row]) & ownedSites[row];
            long special = all & (signs.on[row] | withCuts[row]);
            if (all != 0) {
                addRow(row, all, special, sites.size());
                count += Long.bitCount(all & ~special);
            }
            for (long bits = special; bits != 0; bits &= bits - 1) {
                int site = Sites.at(row, Long.numberOfTrailingZeros(bits));
                sites.add(site);
                scratch.masks[site] |= OWN_NODE;
                scratch.first[site] = listedNodes;
                listedNodes += Integer.bitCount(scratch.masks[site]);
                count += Integer.bitCount(scratch.masks[site]);
            }
        }
        places = new double[3 * listedNodes];
        masks = new int[sites.size()];
        placeCuts(layout, ownedSites, clipping, scratch);
        placeSites(sites, clipping, scratch);
        layout.toWorld(places, 0, listedNodes);
    }

    private static long[] markCuts(LatticeLayout layout, long[] owned, CutEdges edges, Numbers scratch) {
        long[] withCuts = new long[Sites.ROWS];
        for (int edge = 0; edge < edges.count(); edge++) {
            int site = edges.inner(edge);
            if (Sites.contains(owned, site)) {
                Sites.add(withCuts, site);
                scratch.masks[site] |= layout.tables.nodeBit(edges.outer(edge) - site);
            }
        }
        return withCuts;
    }

    private void addRow(int row, long all, long special, int listedBefore) {
        rows.add(row);
        used.add(all);
        listed.add(special);
        firstNodes.add(count);
        firstListed.add(listedBefore);
    }

    private void placeCuts(LatticeLayout layout, long[] owned, Clipping clipping, Numbers scratch) {
        CutEdges edges = clipping.edges;
        for (int edge = 0; edge < edges.count(); edge++) {
            int site = edges.inner(edge);
            if (Sites.contains(owned, site)) {
                int at = 3 * scratch.of(site, layout.tables.nodeBit(edges.outer(edge) - site));
                for (int axis = 0; axis < 3; axis++) {
                    places[at + axis] = clipping.cutCoordinate(edge, axis);
                }
            }
        }
    }

    private void placeSites(IntArrayList sites, Clipping clipping, Numbers scratch) {
        for (int index = 0; index < masks.length; index++) {
            int site = sites.getInt(index);
            for (int axis = 0; axis < 3; axis++) {
                places[3 * scratch.first[site] + axis] = clipping.siteCoordinate(site, axis);
            }
            masks[index] = scratch.masks[site];
            scratch.masks[site] = 0;
        }
    }

    int count() {
        return count;
    }

    /**
     * Writes the numbers of the sites for this tile or one below it.
     *
     * @param seams a bit for each axis along which only the lowest slot is wanted
     * @param shift what the other tile's number of a site has more
     */
    void number(int firstNode, int seams, int shift, Numbers numbers) {
        long columns = (seams & 1) == 0 ? -1 : 1L << Sites.MARGIN;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.getInt(index);
            if (((seams & 2) != 0 && Sites.j(row) != Sites.MARGIN)
                    || ((seams & 4) != 0 && Sites.k(row) != Sites.MARGIN)) {
                continue;
            }
            int node = firstNode + firstNodes.getInt(index);
            int place = firstListed.getInt(index);
            long special = listed.getLong(index);
            for (long bits = used.getLong(index) & columns; bits != 0; bits &= bits - 1) {
                int i = Long.numberOfTrailingZeros(bits);
                int site = Sites.at(row, i) + shift;
                int mask = (special >>> i & 1) == 0 ? OWN_NODE : masks[place++];
                numbers.first[site] = node;
                numbers.masks[site] = mask;
                node += Integer.bitCount(mask);
            }
        }
    }

    /** Writes the {@link LatticeLayout#nodeId} of all nodes. */
    void identify(LatticeLayout layout, IndexBox tile, long[] ids, int firstNode) {
        int node = firstNode;
        int place = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.getInt(index);
            int j = tile.minJ() - Sites.MARGIN + Sites.j(row);
            int k = tile.minK() - Sites.MARGIN + Sites.k(row);
            for (long bits = used.getLong(index); bits != 0; bits &= bits - 1) {
                int i = Long.numberOfTrailingZeros(bits);
                long id = layout.nodeId(tile.minI() - Sites.MARGIN + i, j, k, row & 1);
                for (int mask = (listed.getLong(index) >>> i & 1) == 0 ? OWN_NODE : masks[place++];
                        mask != 0;
                        mask &= mask - 1) {
                    ids[node++] = id + Integer.numberOfTrailingZeros(mask);
                }
            }
        }
    }

    /** Writes the coordinates of all nodes. */
    void place(LatticeLayout layout, IndexBox tile, double[] coordinates, int firstNode) {
        double[][] columns = new double[2][Long.SIZE];
        for (int centre = 0; centre < 2; centre++) {
            int kind = centre;
            Arrays.setAll(columns[centre], i -> layout.along(0, tile.minI() - Sites.MARGIN + i, kind));
        }
        int at = 3 * firstNode;
        int place = 0;
        int from = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.getInt(index);
            double[] xs = columns[row & 1];
            double y = layout.along(1, tile.minJ() - Sites.MARGIN + Sites.j(row), row & 1);
            double z = layout.along(2, tile.minK() - Sites.MARGIN + Sites.k(row), row & 1);
            long special = listed.getLong(index);
            for (long bits = used.getLong(index); bits != 0; bits &= bits - 1) {
                int i = Long.numberOfTrailingZeros(bits);
                if ((special >>> i & 1) == 0) {
                    coordinates[at] = xs[i];
                    coordinates[at + 1] = y;
                    coordinates[at + 2] = z;
                    if (!layout.isAligned()) {
                        layout.toWorld(coordinates, at / 3, at / 3 + 1);
                    }
                    at += 3;
                } else {
                    int length = 3 * Integer.bitCount(masks[place++]);
                    System.arraycopy(places, from, coordinates, at, length);
                    from += length;
                    at += length;
                }
            }
        }
    }
}
