package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;

/** Sets of the 27 samples around one, with the bit {@code i + 3 j + 9 k} for each index from 0 to 2. */
final class Block {
    static final int CENTRE = 1 << 13;

    /** By axis, the step from a sample to the next. */
    private static final int[] STEPS = {1, 3, 9};

    /** By axis, the samples that have a next one. Each octal digit is a row. */
    private static final int[] WITH_NEXT = {0333_333_333, 0077_077_077, 0000_777_777};

    /** The six samples that share an edge with the centre. */
    static final int NEIGHBOURS = 0020_252_020;

    private Block() {}

    /** Returns the members of a tile's set that lie around a sample. Those beyond the tile are left out. */
    static int of(long[] set, Tile tile, int sample) {
        int i = TileIndex.i(sample);
        int block = 0;
        for (int layer = 0; layer < 3; layer++) {
            for (int row = 0; row < 3; row++) {
                int j = TileIndex.j(sample) + row - 1;
                int k = TileIndex.k(sample) + layer - 1;
                long bits = j >= 0 && k >= 0 && j < tile.rows && k < tile.layers ? set[tile.row(j, k)] : 0;
                int three = (int) (i == 0 ? bits << 1 : bits >>> (i - 1)) & 0b111;
                block |= three << (STEPS[1] * row + STEPS[2] * layer);
            }
        }
        return block;
    }

    /** Tells whether along each axis the edges only enter a set, or only leave it. */
    static boolean isMonotone(int block) {
        for (int axis = 0; axis < 3; axis++) {
            int next = block >> STEPS[axis];
            if ((block & ~next & WITH_NEXT[axis]) != 0 && (next & ~block & WITH_NEXT[axis]) != 0) {
                return false;
            }
        }
        return true;
    }
}
