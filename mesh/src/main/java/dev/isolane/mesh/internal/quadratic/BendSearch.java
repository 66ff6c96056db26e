package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.RootFinder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds how far the middles of a range of edges must move outwards to lie on the surface. */
final class BendSearch {
    /** How far the surface is sought, in lengths of the edge. Looking nearby first finds the near side of a thin wall. */
    private static final double[] REACHES = {0.0625, 0.25, 0.5};

    private final SurfaceEdges edges;
    private final Probe probe;
    private final double[] bends;
    private final RootFinder finder = new RootFinder();

    /** The edges that the finder has. Each one's bend is the far end of its bracket. */
    private final IntArrayList bracketed = new IntArrayList();

    BendSearch(SurfaceEdges edges, Probe probe, double[] bends) {
        this.edges = edges;
        this.probe = probe;
        this.bends = bends;
    }

    /** Writes the bend of each edge, which stays 0 if the surface is not within reach. */
    void search(int from, int to) {
        bracket(from, to);
        double[] roots = finder.solve(this::excessInBrackets);
        for (int index = 0; index < roots.length; index++) {
            int edge = bracketed.getInt(index);
            double bend = roots[index] * bends[edge];
            bends[edge] = Math.abs(bend) > RootFinder.TOLERANCE ? bend : 0;
        }
    }

    private void bracket(int from, int to) {
        IntArrayList open = IntArrayList.toList(IntStream.range(from, to));
        open.forEach(edge -> addPoint(edge, 0));
        double[] starts = Arrays.copyOf(probe.excess(), open.size());
        open.removeIf((int edge) -> starts[edge - from] == 0);
        for (double reach : REACHES) {
            open.forEach(edge -> addPoint(edge, towardsSurface(starts[edge - from], reach)));
            double[] ends = probe.excess();
            for (int index = 0; index < open.size(); index++) {
                int edge = open.getInt(index);
                if ((starts[edge - from] <= 0) != (ends[index] <= 0)) {
                    finder.add(starts[edge - from], ends[index]);
                    bracketed.add(edge);
                    bends[edge] = towardsSurface(starts[edge - from], reach);
                }
            }
            open.removeIf((int edge) -> bends[edge] != 0);
        }
    }

    private static double towardsSurface(double excess, double reach) {
        return excess < 0 ? reach : -reach;
    }

    private double[] excessInBrackets(int[] brackets, double[] fractions, int count) {
        for (int index = 0; index < count; index++) {
            int edge = bracketed.getInt(brackets[index]);
            addPoint(edge, fractions[index] * bends[edge]);
        }
        return probe.excess();
    }

    private void addPoint(int edge, double bend) {
        Vec3 point = edges.bent(edge, bend);
        probe.add(point.x(), point.y(), point.z());
    }
}
