package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.CrossingFinder;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.surface.NodeKey;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Collects a fragment's crossings, and then has them located all at once. One thread's scratch. */
final class FragmentCrossings {
    private final Grid grid;
    private final Probe probe;
    private final Interpolation interpolation;

    // The nodes that are still to be located, with the excess at the ends of their edges.
    private final IntArrayList nodes = new IntArrayList();
    private final DoubleArrayList atStarts = new DoubleArrayList();
    private final DoubleArrayList atEnds = new DoubleArrayList();

    // The nodes that lie on a sample, since that is on the level.
    private final IntArrayList onStarts = new IntArrayList();
    private final IntArrayList onEnds = new IntArrayList();

    FragmentCrossings(Grid grid, Probe probe, Interpolation interpolation) {
        this.grid = grid;
        this.probe = probe;
        this.interpolation = interpolation;
    }

    void add(int node, double atStart, double atEnd, boolean startsInside) {
        if ((atStart != 0 && atEnd != 0) || interpolation == Interpolation.MIDPOINT) {
            nodes.add(node);
            atStarts.add(atStart);
            atEnds.add(atEnd);
        } else if (atStart == 0 && (atEnd != 0 || startsInside)) {
            onStarts.add(node);
        } else {
            onEnds.add(node);
        }
    }

    void locate(Fragment fragment) {
        double[] fractions = new double[nodes.size()];
        CrossingFinder.locate(new EdgesOf(fragment), interpolation, fractions);
        for (int edge = 0; edge < fractions.length; edge++) {
            fragment.fractions.set(nodes.getInt(edge), fractions[edge]);
        }
        onStarts.forEach(node -> fragment.fractions.set(node, 0));
        onEnds.forEach(node -> fragment.fractions.set(node, 1));
        nodes.clear();
        atStarts.clear();
        atEnds.clear();
        onStarts.clear();
        onEnds.clear();
    }

    private final class EdgesOf implements CrossingFinder.Edges {
        private final Fragment fragment;

        EdgesOf(Fragment fragment) {
            this.fragment = fragment;
        }

        @Override
        public int count() {
            return nodes.size();
        }

        @Override
        public double atStart(int edge) {
            return atStarts.getDouble(edge);
        }

        @Override
        public double atEnd(int edge) {
            return atEnds.getDouble(edge);
        }

        @Override
        public int samplesBefore(int edge) {
            return IndexBox.index(NodeKey.start(key(edge)), axis(edge));
        }

        @Override
        public int samplesAfter(int edge) {
            return grid.cells(axis(edge)) - 1 - samplesBefore(edge);
        }

        @Override
        public double[] valuesAt(int[] edges, double[] fractions, int count) {
            for (int index = 0; index < count; index++) {
                long start = NodeKey.start(key(edges[index]));
                int direction = NodeKey.direction(key(edges[index]));
                probe.add(
                        IndexBox.index(start, 0) + (direction & 1) * fractions[index],
                        IndexBox.index(start, 1) + (direction >> 1 & 1) * fractions[index],
                        IndexBox.index(start, 2) + (direction >> 2) * fractions[index]);
            }
            return probe.excess();
        }

        private long key(int edge) {
            return fragment.keys.getLong(nodes.getInt(edge));
        }

        private int axis(int edge) {
            return Integer.numberOfTrailingZeros(NodeKey.direction(key(edge)));
        }
    }
}
