package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.NodeKey;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A surface, or one tile of it, that can still be changed. Its places are in grid indices, so that they have no units. */
public final class Fragment {
    static final int NONE = -1;

    /** About one node in so many lies next to a seam. */
    private static final int NODES_PER_SEAM_NODE = 5;

    /** A surface has about two triangles for each node. */
    private static final int CORNERS_PER_NODE = 6;

    final Grid grid;

    /** For each node, its {@link NodeKey} and, before any clearance, its fraction of that edge. */
    final LongArrayList keys = new LongArrayList();

    final DoubleArrayList fractions = new DoubleArrayList();

    /** The nodes that a merge has made or used up. They take part in no other. */
    final BitSet merged = new BitSet();

    /** Three nodes for each triangle; the first is {@link #NONE} once it has collapsed. */
    final IntArrayList triangles = new IntArrayList();

    /** The triangles that form a quad with the next one. */
    final BitSet quadStarts = new BitSet();

    /** The {@link IndexBox#key}s of the traced cells, tile by tile and row by row, and the first triangle of each. */
    final LongArrayList cells = new LongArrayList();

    private final IntArrayList cellStarts = new IntArrayList();

    private final Long2IntOpenHashMap nodesByKey = new Long2IntOpenHashMap();
    private final Long2ObjectMap<Vec3> innerPlaces = new Long2ObjectOpenHashMap<>();

    public Fragment(Grid grid) {
        this.grid = grid;
        nodesByKey.defaultReturnValue(NONE);
    }

    int nodeCount() {
        return keys.size();
    }

    int triangleCount() {
        return triangles.size() / 3;
    }

    int node(int triangle, int corner) {
        return triangles.getInt(3 * triangle + corner);
    }

    /** Gives the triangles that follow to a cell. */
    void startCell(long key) {
        cells.add(key);
        cellStarts.add(triangleCount());
    }

    /** Returns where the triangles of one of the {@link #cells} start, which is where those of the one before end. */
    int firstTriangleOf(int position) {
        return position < cellStarts.size() ? cellStarts.getInt(position) : triangleCount();
    }

    boolean isAlive(int triangle) {
        return triangles.getInt(3 * triangle) != NONE;
    }

    /** Returns the node with this key, or {@link #NONE}. A joined fragment finds only those next to a seam. */
    int find(long key) {
        return nodesByKey.get(key);
    }

    int findOrAdd(long key) {
        int known = nodesByKey.putIfAbsent(key, nodeCount());
        return known == NONE ? add(key) : known;
    }

    private int add(long key) {
        keys.add(key);
        fractions.add(0);
        return nodeCount() - 1;
    }

    void placeInner(long key, Vec3 place) {
        innerPlaces.put(key, place);
    }

    Vec3 place(int node) {
        long key = keys.getLong(node);
        if (NodeKey.isInner(key)) {
            return innerPlaces.get(key);
        }
        long sample = NodeKey.start(key);
        int direction = NodeKey.direction(key);
        double fraction = Crossings.cleared(fractions.getDouble(node));
        return new Vec3(
                IndexBox.index(sample, 0) + (direction & 1) * fraction,
                IndexBox.index(sample, 1) + (direction >> 1 & 1) * fraction,
                IndexBox.index(sample, 2) + (direction >> 2) * fraction);
    }

    /** Returns a bit for each side of the grid in which a node lies. */
    int sidesOf(int node) {
        long key = keys.getLong(node);
        return NodeKey.isInner(key) ? 0 : Caps.sidesOf(NodeKey.start(key), grid) & Caps.sidesOf(NodeKey.end(key), grid);
    }

    /** Tells whether a sample lies on a face of a tile. */
    public boolean isOnSeam(long sample) {
        return IndexBox.index(sample, 0) % Tiling.WIDTH == 0
                || IndexBox.index(sample, 1) % Tiling.ROWS == 0
                || IndexBox.index(sample, 2) % Tiling.LAYERS == 0;
    }

    /** Returns this fragment without what has collapsed, and without its index of keys. */
    public Fragment compacted() {
        Fragment compact = new Fragment(grid);
        compact.keys.ensureCapacity(nodeCount());
        compact.fractions.ensureCapacity(nodeCount());
        compact.triangles.ensureCapacity(triangles.size());
        compact.cells.ensureCapacity(cells.size());
        compact.cellStarts.ensureCapacity(cells.size());
        compact.append(this, false);
        return compact;
    }

    /** Makes room for about so many nodes that are to be found by their keys. */
    void reserve(int nodes) {
        keys.ensureCapacity(nodes);
        fractions.ensureCapacity(nodes);
        triangles.ensureCapacity(CORNERS_PER_NODE * nodes);
        nodesByKey.ensureCapacity(nodes);
    }

    /** Makes room for all of these at once, since growing step by step would copy the lists again and again. */
    public void reserveFor(List<Fragment> others) {
        int nodes =
                MeshSize.require(others.stream().mapToLong(Fragment::nodeCount).sum(), 1, grid);
        int triangleCount = MeshSize.require(
                others.stream().mapToLong(Fragment::triangleCount).sum(), 3, grid);
        keys.ensureCapacity(nodes);
        fractions.ensureCapacity(nodes);
        triangles.ensureCapacity(3 * triangleCount);
        int cellCount = others.stream().mapToInt(other -> other.cells.size()).sum();
        cells.ensureCapacity(cellCount);
        cellStarts.ensureCapacity(cellCount);
        nodesByKey.ensureCapacity(nodes / NODES_PER_SEAM_NODE);
    }

    /** Adds another tile's fragment, and welds the nodes on their seams. */
    public void append(Fragment other) {
        append(other, true);
    }

    private void append(Fragment other, boolean weld) {
        int[] numbers = new int[other.nodeCount()];
        Arrays.fill(numbers, NONE);
        for (int position = 0; position < other.cells.size(); position++) {
            startCell(other.cells.getLong(position));
            int end = other.firstTriangleOf(position + 1);
            for (int triangle = other.firstTriangleOf(position); triangle < end; triangle++) {
                if (other.isAlive(triangle)) {
                    copyTriangle(other, triangle, numbers, weld);
                }
            }
        }
        innerPlaces.putAll(other.innerPlaces);
    }

    private void copyTriangle(Fragment other, int triangle, int[] numbers, boolean weld) {
        if (other.isQuad(triangle)) {
            quadStarts.set(triangleCount());
        }
        for (int corner = 0; corner < 3; corner++) {
            int node = other.node(triangle, corner);
            if (numbers[node] == NONE) {
                numbers[node] = copy(other, node, weld);
            }
            triangles.add(numbers[node]);
        }
    }

    private int copy(Fragment other, int node, boolean weld) {
        long key = other.keys.getLong(node);
        boolean findable =
                weld && !NodeKey.isInner(key) && (isOnSeam(NodeKey.start(key)) || isOnSeam(NodeKey.end(key)));
        int own = findable ? findOrAdd(key) : add(key);
        fractions.set(own, other.fractions.getDouble(node));
        if (other.merged.get(node)) {
            merged.set(own);
        }
        return own;
    }

    /** Tells whether a living triangle still forms a quad with the next. */
    boolean isQuad(int triangle) {
        return quadStarts.get(triangle) && isAlive(triangle + 1);
    }
}
