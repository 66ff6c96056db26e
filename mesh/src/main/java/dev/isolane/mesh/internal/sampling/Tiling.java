package dev.isolane.mesh.internal.sampling;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Cuts a window of a grid's nodes into tiles. A tile is known by the {@link IndexBox#key} of its tile indices. */
public final class Tiling implements Serializable {
    /** The cells of a tile along i: its samples fill one long. */
    public static final int WIDTH = Long.SIZE - 1;

    /** The cells along j: a layer of values stays in the first-level cache. */
    public static final int ROWS = 16;

    /** The cells along k: the most that a {@link TileIndex} holds. A tile's values stay in the second-level cache. */
    public static final int LAYERS = 31;

    private static final long serialVersionUID = 1L;

    private final IndexBox window;
    private final int[] cells;
    private final IndexBox tiles;

    public Tiling(IndexBox window) {
        this(window, new int[] {WIDTH, ROWS, LAYERS});
    }

    /** Cuts into tiles with at most this many cells along i, and along j and k. */
    public Tiling(IndexBox window, int width, int depth) {
        this(window, new int[] {width, depth, depth});
    }

    private Tiling(IndexBox window, int[] cells) {
        this.window = window;
        this.cells = cells;
        this.tiles = new IndexBox(0, 0, 0, lastTile(0), lastTile(1), lastTile(2));
    }

    private int lastTile(int axis) {
        return Math.max(0, window.count(axis) - 2) / cells[axis];
    }

    public IndexBox window() {
        return window;
    }

    /** Returns the indices of all tiles. */
    public IndexBox tiles() {
        return tiles;
    }

    public Tile tile(long key) {
        int i = IndexBox.index(key, 0);
        int j = IndexBox.index(key, 1);
        int k = IndexBox.index(key, 2);
        return new Tile(key, samplesOf(new IndexBox(i, j, k, i, j, k)), window);
    }

    /** Returns the samples of a box of tiles. */
    public IndexBox samplesOf(IndexBox box) {
        return new IndexBox(
                start(0, box.minI()),
                start(1, box.minJ()),
                start(2, box.minK()),
                start(0, box.maxI() + 1),
                start(1, box.maxJ() + 1),
                start(2, box.maxK() + 1));
    }

    private int start(int axis, int tile) {
        return Math.min(window.min(axis) + tile * cells[axis], window.max(axis));
    }

    /** Returns the key of the tile that owns a node. */
    public long ownerOf(int i, int j, int k) {
        return IndexBox.key(owner(0, i), owner(1, j), owner(2, k));
    }

    private int owner(int axis, int index) {
        return Math.min(Math.max(0, index - window.min(axis)) / cells[axis], tiles.max(axis));
    }

    /** Returns the indices of the tiles that hold the node with this {@link IndexBox#key}. */
    public IndexBox holdersOf(long node) {
        int i = IndexBox.index(node, 0);
        int j = IndexBox.index(node, 1);
        int k = IndexBox.index(node, 2);
        return new IndexBox(owner(0, i - 1), owner(1, j - 1), owner(2, k - 1), owner(0, i), owner(1, j), owner(2, k));
    }

    /** Returns the key of the next tile along an axis, in the direction 1 or -1; or -1 if there is none. */
    public long neighbour(long key, int axis, int direction) {
        int index = IndexBox.index(key, axis) + direction;
        long step = IndexBox.key(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        return index < 0 || index > tiles.max(axis) ? -1 : key + direction * step;
    }

    public void forEachTile(IndexBox box, Consumer<Tile> action) {
        forEachKey(box, key -> action.accept(tile(key)));
    }

    public void forEachKey(IndexBox box, LongConsumer action) {
        for (int k = box.minK(); k <= box.maxK(); k++) {
            for (int j = box.minJ(); j <= box.maxJ(); j++) {
                for (int i = box.minI(); i <= box.maxI(); i++) {
                    action.accept(IndexBox.key(i, j, k));
                }
            }
        }
    }
}
