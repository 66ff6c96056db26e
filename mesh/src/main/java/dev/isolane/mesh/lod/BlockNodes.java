package dev.isolane.mesh.lod;

import dev.isolane.field.Solid;
import dev.isolane.mesh.internal.sampling.Crossings;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/** Numbers a block's nodes as its cells ask for them, and places them tile by tile. One thread's scratch. */
final class BlockNodes {
    private static final int NONE = -1;

    private final boolean hasManyTiles;
    private final boolean keepsOrigins;

    /** The node in each slot of the current tile, and the slots that have one. */
    private final int[] inSlot;

    private final IntArrayList takenSlots = new IntArrayList();

    /** The nodes that a later tile of the block may have too. */
    private final Long2IntMap inTileSides = new Long2IntOpenHashMap();

    /** The two samples of each node that is not yet placed. */
    private final IntArrayList unplaced = new IntArrayList();

    private int count;
    private double[] coordinates = new double[0];
    private double[] froms = new double[0];
    private double[] tos = new double[0];
    private double[] fractions = new double[0];
    private final BitSet inSeams = new BitSet();

    BlockNodes(int blockSize, boolean keepsOrigins) {
        this.hasManyTiles = blockSize > HalfSteps.TILE_CELLS;
        this.keepsOrigins = keepsOrigins;
        int layers = 2 * Math.min(blockSize, HalfSteps.TILE_CELLS) + 1;
        inSlot = new int[HalfSteps.slot(HalfSteps.of(0, 0, layers), 0)];
        Arrays.fill(inSlot, NONE);
    }

    void clear() {
        count = 0;
        inTileSides.clear();
        inSeams.clear();
    }

    /** Writes the numbers of the nodes of a cell, which is given by its low corner in {@link HalfSteps}. */
    void number(CellCase cell, int corner, TilePlace place, int[] numbers) {
        int firstSlot = HalfSteps.slot(corner, 0);
        for (int position = 0; position < cell.slots.length; position++) {
            int slot = cell.slots[position];
            int node = slot == CellCase.INNER ? NONE : inSlot[firstSlot + slot];
            if (node == NONE) {
                int start = corner + cell.starts[position];
                int end = corner + cell.ends[position];
                node = slot == CellCase.INNER ? add(start, end) : onEdge(firstSlot + slot, start, end, place);
            }
            numbers[position] = node;
        }
    }

    private int onEdge(int slot, int start, int end, TilePlace place) {
        int node = count;
        if (hasManyTiles && place.isInSide(start)) {
            long edge = 3 * place.keyOf(start) + HalfSteps.axisOfEdge(start, end);
            node = inTileSides.getOrDefault(edge, count);
            inTileSides.put(edge, node);
        }
        inSlot[slot] = node;
        takenSlots.add(slot);
        return node == count ? add(start, end) : node;
    }

    private int add(int start, int end) {
        unplaced.add(start);
        unplaced.add(end);
        return count++;
    }

    /** Places the tile's new nodes. Each is found from the lower end of its edge, so all blocks get the same bits. */
    void finishTile(TilePlace place, TileSamples samples, Solid solid) {
        makeRoom();
        int[] ends = unplaced.elements();
        for (int node = count - unplaced.size() / 2, next = 0; node < count; node++, next += 2) {
            int start = ends[next];
            int end = ends[next + 1];
            double atStart = samples.excess(solid, start);
            double atEnd = samples.excess(solid, end);
            double fraction = Crossings.cleared(Crossings.linear(atStart, atEnd));
            for (int axis = 0; axis < 3; axis++) {
                double from = place.planes[axis][HalfSteps.along(start, axis)];
                coordinates[3 * node + axis] =
                        from + fraction * (place.planes[axis][HalfSteps.along(end, axis)] - from);
            }
            if (keepsOrigins) {
                boolean startsInside = atStart <= 0;
                putSample(place, startsInside ? start : end, froms, node);
                putSample(place, startsInside ? end : start, tos, node);
                fractions[node] = startsInside ? fraction : 1 - fraction;
                inSeams.set(node, HalfSteps.isHalfEdge(start, end));
            }
        }
        unplaced.clear();
        takenSlots.forEach(slot -> inSlot[slot] = NONE);
        takenSlots.clear();
    }

    private static void putSample(TilePlace place, int sample, double[] points, int node) {
        for (int axis = 0; axis < 3; axis++) {
            points[3 * node + axis] = place.planes[axis][HalfSteps.along(sample, axis)];
        }
    }

    private void makeRoom() {
        coordinates = DoubleArrays.grow(coordinates, 3 * count);
        if (keepsOrigins) {
            froms = DoubleArrays.grow(froms, 3 * count);
            tos = DoubleArrays.grow(tos, 3 * count);
            fractions = DoubleArrays.grow(fractions, count);
        }
    }

    double[] coordinates() {
        return Arrays.copyOf(coordinates, 3 * count);
    }

    NodeOrigins origins() {
        return new NodeOrigins(
                Arrays.copyOf(froms, 3 * count),
                Arrays.copyOf(tos, 3 * count),
                Arrays.copyOf(fractions, count),
                (BitSet) inSeams.clone());
    }
}
