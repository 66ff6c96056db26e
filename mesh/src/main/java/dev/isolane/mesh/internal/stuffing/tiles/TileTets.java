package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.clipping.Stencil;
import dev.isolane.mesh.internal.stuffing.lattice.LatticeTables;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import dev.isolane.mesh.internal.stuffing.lattice.TetKind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The kept tets of a tile. A whole tet is one element with no face on the boundary, and takes one bit. The others are
 * listed with their signs, and their elements come after the whole ones.
 */
final class TileTets {
    /** Four signs and {@link TetKind#TURNED}. */
    private static final int SIGN_BITS = 4 * Sign.BITS + 1;

    private static final int SIDE_BITS = 3;

    /** For each row and kind with whole tets: the tet at the row's start, and a bit for each whole one. */
    private final int[] rowStarts;

    private final long[] wholeRows;

    /** Each listed tet with its signs in the low bits. */
    private final int[] listed;

    /** Each boundary face as its element among the listed ones, its number, and its side in the low bits. */
    private final int[] faces;

    private final int wholeCount;
    private final int listedElements;

    /** Gathers the tets of one tile after another. One thread's scratch. */
    static final class Collector implements Clipping.FaceSink {
        private final LatticeLayout layout;
        private final TileBackground background;
        private final TileSigns signs;
        private final Clipping clipping;
        private final IntArrayList rowStarts = new IntArrayList();
        private final LongArrayList wholeRows = new LongArrayList();
        private final IntArrayList listed = new IntArrayList();
        private final IntArrayList faces = new IntArrayList();
        private int wholeCount;
        private int listedElements;

        Collector(LatticeLayout layout, TileBackground background, TileSigns signs, Clipping clipping) {
            this.layout = layout;
            this.background = background;
            this.signs = signs;
            this.clipping = clipping;
        }

        /** Collects the tets that are anchored in a box of slots: those with an inside corner, and some others. */
        TileTets collect(IndexBox anchors, IntArrayList keptOnSurface) {
            rowStarts.clear();
            wholeRows.clear();
            listed.clear();
            faces.clear();
            wholeCount = 0;
            listedElements = 0;
            background.forEachRow(anchors, this::addRow);
            long[] owned = Sites.box(background.local(anchors));
            for (int index = 0; index < keptOnSurface.size(); index++) {
                int tet = keptOnSurface.getInt(index);
                if (Sites.contains(owned, TileBackground.anchor(tet))) {
                    list(TileBackground.anchor(tet), TileBackground.kind(tet), true);
                }
            }
            return new TileTets(this);
        }

        private void addRow(int row, int kind, long anchors) {
            long kept = anchors;
            long oneInside = 0;
            long twoInside = 0;
            long oneFree = 0;
            long twoFree = 0;
            for (int step : layout.tables.kinds[kind].steps) {
                long inside = Sites.stepped(signs.inside, row, step);
                long free = ~Sites.stepped(signs.bound, row, step);
                kept &= inside | Sites.stepped(signs.on, row, step);
                twoInside |= oneInside & inside;
                oneInside |= inside;
                twoFree |= oneFree & free;
                oneFree |= free;
            }
            // With two corners inside and two off the bounds, every face has a kept tet behind it.
            long whole = kept & twoInside & twoFree;
            if (whole != 0) {
                rowStarts.add(TileBackground.tet(Sites.at(row, 0), kind));
                wholeRows.add(whole);
                wholeCount += Long.bitCount(whole);
            }
            for (long bits = anchors & oneInside & ~whole; bits != 0; bits &= bits - 1) {
                int i = Long.numberOfTrailingZeros(bits);
                list(Sites.at(row, i), kind, (twoFree >>> i & 1) == 0);
            }
        }

        private void list(int anchor, int kind, boolean outer) {
            TetKind tetKind = layout.tables.kinds[kind];
            int[] steps = tetKind.steps;
            byte[] bySite = background.signs();
            int packed = Sign.pack(
                    bySite[anchor + steps[0]],
                    bySite[anchor + steps[1]],
                    bySite[anchor + steps[2]],
                    bySite[anchor + steps[3]]);
            int tet = TileBackground.tet(anchor, kind);
            packed |= outer && background.mirrorsLowBound(tet) ? TetKind.TURNED : 0;
            Stencil stencil = tetKind.stencil(packed);
            listed.add(tet << SIGN_BITS | packed);
            clipping.findFaces(tet, stencil, listedElements, outer, this);
            listedElements += stencil.elementCount();
        }

        @Override
        public void add(int side, int element, int face) {
            faces.add((4 * element + face) << SIDE_BITS | side);
        }
    }

    private TileTets(Collector collected) {
        rowStarts = collected.rowStarts.toIntArray();
        wholeRows = collected.wholeRows.toLongArray();
        listed = collected.listed.toIntArray();
        faces = collected.faces.toIntArray();
        wholeCount = collected.wholeCount;
        listedElements = collected.listedElements;
    }

    int elementCount() {
        return wholeCount + listedElements;
    }

    void connect(LatticeTables tables, TileNodes.Numbers numbers, int[] connectivity, int firstElement) {
        int at = 4 * firstElement;
        for (int index = 0; index < rowStarts.length; index++) {
            at = connectWhole(tables, index, numbers.first, connectivity, at);
        }
        for (int entry : listed) {
            at = connectListed(tables, entry, numbers, connectivity, at);
        }
    }

    private int connectWhole(LatticeTables tables, int index, int[] numbers, int[] connectivity, int start) {
        int[] steps = tables.kinds[TileBackground.kind(rowStarts[index])].steps;
        int anchor = TileBackground.anchor(rowStarts[index]);
        int a = anchor + steps[0];
        int b = anchor + steps[1];
        int c = anchor + steps[2];
        int d = anchor + steps[3];
        int at = start;
        for (long bits = wholeRows[index]; bits != 0; bits &= bits - 1) {
            int i = Long.numberOfTrailingZeros(bits);
            connectivity[at] = numbers[a + i];
            connectivity[at + 1] = numbers[b + i];
            connectivity[at + 2] = numbers[c + i];
            connectivity[at + 3] = numbers[d + i];
            at += 4;
        }
        return at;
    }

    private static int connectListed(
            LatticeTables tables, int entry, TileNodes.Numbers numbers, int[] connectivity, int start) {
        int tet = entry >>> SIGN_BITS;
        TetKind kind = tables.kinds[TileBackground.kind(tet)];
        int[] bits = tables.pointBits[TileBackground.kind(tet)];
        int at = start;
        for (int point : kind.stencil(entry & ((1 << SIGN_BITS) - 1)).points) {
            connectivity[at++] = numbers.of(TileBackground.anchor(tet) + kind.steps[Stencil.inner(point)], bits[point]);
        }
        return at;
    }

    BoundarySets boundary(int firstElement) {
        BoundarySets boundary = new BoundarySets();
        for (int entry : faces) {
            int face = entry >>> SIDE_BITS;
            boundary.add(entry & ((1 << SIDE_BITS) - 1), firstElement + wholeCount + (face >> 2), face & 3);
        }
        return boundary;
    }
}
