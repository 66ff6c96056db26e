package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Grid;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/**
 * The body-centred cubic lattice in some blocks. A tet joins an edge of a cell's face to the centres on both sides, and on
 * the bounds the middle of the face stands for the outer centre. Places are counted in halves of a cell.
 */
final class LatticeFill {
    static final int TETS_PER_CELL = 12;

    /** Fewer meet in a node where the lattice ends. */
    static final int TETS_PER_NODE = 24;

    /** The corners of a face in turn, as steps from its middle along the next two axes. */
    private static final int[][] AROUND_FACE = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

    final Mesh mesh;

    /** The first tet of each block, and the number of all. */
    final int[] starts;

    private final Grid grid;
    private final Long2IntOpenHashMap nodeAt;
    private final LongArrayList places = new LongArrayList();
    private final IntArrayList tets;
    private final boolean mirrored;

    LatticeFill(Grid grid, List<Blocks.Block> blocks, Job job) {
        long cells = blocks.stream().mapToLong(block -> block.cells().count()).sum();
        int tetCount = MeshSize.require(TETS_PER_CELL * cells, 4, grid);
        this.grid = grid;
        this.mirrored = grid.frame().determinant() < 0;
        this.tets = new IntArrayList(4 * tetCount);
        this.nodeAt = new Long2IntOpenHashMap(tetCount / 5);
        nodeAt.defaultReturnValue(Simplices.NONE);
        this.starts = new int[blocks.size() + 1];
        for (int block = 0; block < blocks.size(); block++) {
            job.checkCancelled(Cut.STAGE);
            fill(blocks.get(block).cells());
            starts[block + 1] = tets.size() / 4;
        }
        double[] xyz = new double[3 * places.size()];
        for (int node = 0; node < places.size(); node++) {
            Xyz.put(xyz, node, grid.position(0.5 * half(node, 0), 0.5 * half(node, 1), 0.5 * half(node, 2)));
        }
        this.mesh = TrustedMesh.of(xyz, ElementType.TET, tets.toIntArray());
    }

    /** Returns the sides of the bounds that each node lies in. */
    NodeSheets sides() {
        NodeSheets sides = new NodeSheets();
        for (int node = 0; node < places.size(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                if (half(node, axis) == 0 || half(node, axis) == 2 * grid.cells(axis)) {
                    sides.add(node, 2 * axis + Integer.signum(half(node, axis)));
                }
            }
        }
        return sides;
    }

    /** Returns the nodes that match on opposite sides, pair after pair. */
    int[] periodicPairs() {
        IntArrayList pairs = new IntArrayList();
        for (int node = 0; node < places.size(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                if (half(node, axis) == 0) {
                    pairs.add(node);
                    pairs.add(nodeAt.get(places.getLong(node) + step(axis) * 2 * grid.cells(axis)));
                }
            }
        }
        return pairs.toIntArray();
    }

    private int half(int node, int axis) {
        return IndexBox.index(places.getLong(node), axis);
    }

    private static long step(int axis) {
        return IndexBox.key(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    private void fill(IndexBox cells) {
        for (int k = cells.minK(); k <= cells.maxK(); k++) {
            for (int j = cells.minJ(); j <= cells.maxJ(); j++) {
                for (int i = cells.minI(); i <= cells.maxI(); i++) {
                    fillCell(IndexBox.key(2 * i + 1, 2 * j + 1, 2 * k + 1));
                }
            }
        }
    }

    private void fillCell(long centre) {
        for (int axis = 0; axis < 3; axis++) {
            int along = IndexBox.index(centre, axis);
            long face = centre + step(axis);
            fillFace(face, axis, centre, along + 1 == 2 * grid.cells(axis) ? face : face + step(axis));
            if (along == 1) {
                fillFace(centre - step(axis), axis, centre - step(axis), centre);
            }
        }
    }

    private void fillFace(long face, int axis, long below, long above) {
        int first = node(mirrored ? above : below);
        int second = node(mirrored ? below : above);
        int previous = cornerOf(face, axis, AROUND_FACE.length - 1);
        for (int turn = 0; turn < AROUND_FACE.length; turn++) {
            int corner = cornerOf(face, axis, turn);
            tets.add(first);
            tets.add(second);
            tets.add(previous);
            tets.add(corner);
            previous = corner;
        }
    }

    private int cornerOf(long face, int axis, int turn) {
        return node(face + AROUND_FACE[turn][0] * step((axis + 1) % 3) + AROUND_FACE[turn][1] * step((axis + 2) % 3));
    }

    private int node(long place) {
        int node = nodeAt.putIfAbsent(place, places.size());
        if (node == Simplices.NONE) {
            places.add(place);
            return places.size() - 1;
        }
        return node;
    }
}
