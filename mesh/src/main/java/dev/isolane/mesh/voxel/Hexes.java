package dev.isolane.mesh.voxel;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.SampleSet;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.run.internal.Job;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the kept cells as hexes, tile after tile and row after row, and finds their boundary faces. */
final class Hexes {
    private static final int CORNERS = ElementType.HEX.nodeCount();

    /** A hex's faces are numbered as the sides of the bounds are. */
    static final int SIDES = ElementType.HEX.faceCount();

    private static final int LOW_K_SIDE = 4;

    private final CellLayout layout;
    private final SampleSet cells;
    private final List<SampleSet> beyond;
    private final NodeNumbers nodes;
    private final boolean mirrored;
    private int[] connectivity = new int[0];
    private double[] coordinates = new double[0];

    Hexes(CellLayout layout, SampleSet cells, NodeNumbers nodes) {
        this(layout, cells, Collections.nCopies(SIDES, new SampleSet(layout.tiling())), nodes);
    }

    /** For a part of the grid, with the kept cells of the {@linkplain CellLayout#layerBeyond layer} on each side. */
    Hexes(CellLayout layout, SampleSet cells, List<SampleSet> beyond, NodeNumbers nodes) {
        this.beyond = beyond;
        this.layout = layout;
        this.cells = cells;
        this.nodes = nodes;
        this.mirrored = layout.corners().frame().determinant() < 0;
    }

    Mesh fill(Job job) {
        long[] keys = cells.keys();
        int[] firstInTile = new int[keys.length + 1];
        for (int index = 0; index < keys.length; index++) {
            long count = firstInTile[index];
            for (long row : rowsOf(keys[index])) {
                count += Long.bitCount(row);
            }
            firstInTile[index + 1] = MeshSize.require(count, CORNERS, layout.corners());
        }
        job.together(
                () -> connectivity = new int[CORNERS * firstInTile[keys.length]],
                () -> coordinates = new double[3 * nodes.count()]);
        nodes.place(coordinates, job);
        List<BoundarySets> boundaries =
                Stream.generate(BoundarySets::new).limit(keys.length).toList();
        int samplesInTile = Long.SIZE * (Tiling.ROWS + 1) * (Tiling.LAYERS + 1);
        job.forEach("making hexes", keys.length, () -> new int[samplesInTile], (numbers, index) -> {
            Tile tile = layout.tiling().tile(keys[index]);
            nodes.numbersIn(tile, numbers);
            connect(tile, numbers, firstInTile[index]);
            findBoundary(tile, firstInTile[index], boundaries.get(index));
            boundaries.get(index).finish(ElementType.HEX, connectivity);
        });
        return BoundarySets.attach(TrustedMesh.of(coordinates, ElementType.HEX, connectivity), boundaries, job);
    }

    private long[] rowsOf(long key) {
        return Objects.requireNonNull(cells.rowsOf(key));
    }

    private void connect(Tile tile, int[] numbers, int firstElement) {
        long[] rows = rowsOf(tile.key);
        // Swapping bottom and top keeps the hexes of a mirrored grid positive.
        int bottom = mirrored ? tile.rows * Long.SIZE : 0;
        int top = mirrored ? 0 : tile.rows * Long.SIZE;
        int at = CORNERS * firstElement;
        for (int row = 0; row < rows.length; row++) {
            for (long bits = rows[row]; bits != 0; bits &= bits - 1) {
                int cell = row * Long.SIZE + Long.numberOfTrailingZeros(bits);
                at = putQuad(numbers, cell + bottom, at);
                at = putQuad(numbers, cell + top, at);
            }
        }
    }

    private int putQuad(int[] numbers, int corner, int at) {
        connectivity[at] = numbers[corner];
        connectivity[at + 1] = numbers[corner + 1];
        connectivity[at + 2] = numbers[corner + Long.SIZE + 1];
        connectivity[at + 3] = numbers[corner + Long.SIZE];
        return at + 4;
    }

    private void findBoundary(Tile tile, int firstElement, BoundarySets boundary) {
        long[] rows = rowsOf(tile.key);
        for (int side = 0; side < SIDES; side++) {
            int axis = side / 2;
            int face = mirrored && side >= LOW_K_SIDE ? side ^ 1 : side;
            long[] covered = neighboursTowards(tile, side);
            int bound = (side % 2 == 0 ? 0 : layout.corners().cells(axis) - 1) - tile.samples.min(axis);
            int element = firstElement;
            for (int row = 0; row < rows.length; row++) {
                for (long open = rows[row] & ~covered[row]; open != 0; open &= open - 1) {
                    int i = Long.numberOfTrailingZeros(open);
                    int index = axis == 0 ? i : axis == 1 ? row % tile.rows : row / tile.rows;
                    int before = Long.bitCount(rows[row] & ((1L << i) - 1));
                    boundary.add(index == bound ? side : BoundarySets.SURFACE, element + before, face);
                }
                element += Long.bitCount(rows[row]);
            }
        }
    }

    /** Returns the cells of a tile whose neighbour on one side is kept. */
    private long[] neighboursTowards(Tile tile, int side) {
        int axis = side / 2;
        int direction = side % 2 == 0 ? -1 : 1;
        long[] own = rowsOf(tile.key);
        long nextKey = layout.tiling().neighbour(tile.key, axis, direction);
        SampleSet holder = nextKey < 0 ? beyond.get(side) : cells;
        long key = nextKey < 0 ? inLayer(tile.key, axis) : nextKey;
        Tile next = holder.rowsOf(key) == null ? tile : holder.tiling().tile(key);
        long[] theirs = Objects.requireNonNullElseGet(holder.rowsOf(key), next::newRows);
        int edge = direction < 0 ? 0 : tile.samples.count(axis) - 2;
        int theirEdge = direction < 0 ? next.samples.count(axis) - 2 : 0;
        long[] covered = tile.newRows();
        for (int k = 0; k < tile.layers - 1; k++) {
            for (int j = 0; j < tile.rows - 1; j++) {
                int row = tile.row(j, k);
                covered[row] = switch (axis) {
                    case 0 ->
                        (direction < 0 ? own[row] << 1 : own[row] >>> 1) | ((theirs[row] >>> theirEdge & 1) << edge);
                    case 1 -> j == edge ? theirs[next.row(theirEdge, k)] : own[tile.row(j + direction, k)];
                    default -> k == edge ? theirs[next.row(j, theirEdge)] : own[tile.row(j, k + direction)];
                };
            }
        }
        return covered;
    }

    /** Returns the key of the tile that faces this one in a layer across an axis. */
    private static long inLayer(long key, int axis) {
        int[] indices = {IndexBox.index(key, 0), IndexBox.index(key, 1), IndexBox.index(key, 2)};
        indices[axis] = 0;
        return IndexBox.key(indices[0], indices[1], indices[2]);
    }
}
