package dev.isolane.mesh.lod;

import dev.isolane.run.BadInputException;

/**
 * A block of a {@link BlockLayout}: its level, 0 being the finest, and its place among the blocks of that level, counted
 * from the layout's low corner. Indices may be negative.
 */
public record BlockId(int level, int i, int j, int k) {
    static final int CHILDREN = 8;

    public BlockId {
        if (level < 0 || level >= BlockLayout.MAX_LEVELS) {
            throw new BadInputException(
                    "a block's level must be from 0 to " + (BlockLayout.MAX_LEVELS - 1) + ", not " + level);
        }
    }

    int index(int axis) {
        return axis == 0 ? i : axis == 1 ? j : k;
    }

    BlockId parent() {
        return new BlockId(level + 1, i >> 1, j >> 1, k >> 1);
    }

    BlockId child(int corner) {
        return new BlockId(level - 1, 2 * i + (corner & 1), 2 * j + (corner >> 1 & 1), 2 * k + (corner >> 2));
    }

    /** Returns the block of the same level beyond one of this block's {@link BoxParts}. */
    BlockId beyond(int part) {
        return new BlockId(
                level,
                i + BoxParts.place(part, 0) - 1,
                j + BoxParts.place(part, 1) - 1,
                k + BoxParts.place(part, 2) - 1);
    }
}
