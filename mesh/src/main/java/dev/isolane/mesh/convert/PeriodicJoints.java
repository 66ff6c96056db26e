package dev.isolane.mesh.convert;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.spatial.OppositeSides;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where the elements of a periodic mesh meet those of its next copy. */
final class PeriodicJoints {
    private static final int NONE = -1;

    private final Mesh mesh;
    private final Job job;
    private final List<OppositeSides> axes;

    PeriodicJoints(Mesh mesh, Job job) {
        this.mesh = mesh;
        this.job = job;
        this.axes = IntStream.range(0, 3)
                .mapToObj(axis -> OppositeSides.of(mesh, axis, job))
                .toList();
    }

    /** Joins the pieces that share an element's side across the bounds. */
    void join(Pieces pieces, DisjointSets groups) {
        for (OppositeSides sides : axes) {
            Object2IntMap<IntList> low = elementsBySide(sides.low());
            elementsBySide(sides.high()).forEach((pairs, element) -> {
                if (low.containsKey(pairs)) {
                    groups.join(pieces.pieceOf(low.getInt(pairs)), pieces.pieceOf(element));
                }
            });
        }
    }

    /** Returns an element for each side that lies on some nodes. The key is the corners' sorted places among them. */
    private Object2IntMap<IntList> elementsBySide(int[] nodes) {
        int[] places = new int[mesh.nodeCount()];
        Arrays.fill(places, NONE);
        for (int place = 0; place < nodes.length; place++) {
            places[nodes[place]] = place;
        }
        Object2IntMap<IntList> elements = new Object2IntOpenHashMap<>();
        IntList corners = new IntArrayList();
        int dimension = mesh.dimension();
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(LargestPiece.STAGE, element);
            ElementType type = mesh.type(element);
            for (int side = 0; type.dimension() == dimension && side < type.sideCount(); side++) {
                if (loadPlaces(element, side, places, corners)) {
                    corners.sort(null);
                    elements.put(new IntArrayList(corners), element);
                }
            }
        }
        return elements;
    }

    /** Lists the places of a side's corners, and tells whether they all have one. */
    private boolean loadPlaces(int element, int side, int[] places, IntList corners) {
        ElementType type = mesh.type(element);
        corners.clear();
        for (int position = 0; position < type.sideCornerCount(side); position++) {
            int place = places[mesh.node(element, type.sideCorner(side, position))];
            if (place == NONE) {
                return false;
            }
            corners.add(place);
        }
        return true;
    }

    /**
     * Returns the mesh with just those pairs in the sides' node sets of which both nodes are kept. A kept piece may
     * touch a side in a node whose partner belongs to a dropped piece alone.
     */
    Mesh withWholePairs(boolean[] keptNodes) {
        Map<String, int[]> sets = new HashMap<>();
        for (int axis = 0; axis < 3; axis++) {
            int[] low = axes.get(axis).low();
            int[] high = axes.get(axis).high();
            int[] whole = IntStream.range(0, low.length)
                    .filter(pair -> keptNodes[low[pair]] && keptNodes[high[pair]])
                    .toArray();
            sets.put(
                    BoundarySets.NAMES.get(2 * axis),
                    Arrays.stream(whole).map(pair -> low[pair]).toArray());
            sets.put(
                    BoundarySets.NAMES.get(2 * axis + 1),
                    Arrays.stream(whole).map(pair -> high[pair]).toArray());
        }
        return mesh.withNodeSets(sets);
    }
}
