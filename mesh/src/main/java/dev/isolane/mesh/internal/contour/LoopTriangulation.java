package dev.isolane.mesh.internal.contour;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;

/** Finds the triangulation of a loop with the shortest diagonals, none in a face, by dynamic programming. */
final class LoopTriangulation {
    private final CellShape shape;
    private final int[] loop;
    private final Vec3[] midpoints;

    /** For the part of the loop from one position to a later one: its least cost, and the apex over its chord. */
    private final double[][] costs;

    private final int[][] apexes;

    LoopTriangulation(CellShape shape, int[] loop) {
        this.shape = shape;
        this.loop = loop;
        midpoints = new Vec3[loop.length];
        for (int position = 0; position < loop.length; position++) {
            midpoints[position] = shape.midpoint(loop[position]);
        }
        costs = new double[loop.length][loop.length];
        apexes = new int[loop.length][loop.length];
        for (int span = 2; span < loop.length; span++) {
            for (int from = 0; from + span < loop.length; from++) {
                solve(from, from + span);
            }
        }
    }

    private void solve(int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (int apex = from + 1; apex < to; apex++) {
            double cost = costs[from][apex] + costs[apex][to];
            if (cost < least) {
                least = cost;
                apexes[from][to] = apex;
            }
        }
        boolean closesLoop = to - from == loop.length - 1;
        costs[from][to] = closesLoop ? least : least + diagonalCost(from, to);
    }

    private double diagonalCost(int from, int to) {
        if (shape.shareFace(loop[from], loop[to])) {
            return Double.POSITIVE_INFINITY;
        }
        Vec3 diagonal = midpoints[from].minus(midpoints[to]);
        return diagonal.dot(diagonal);
    }

    /** Returns the triangles, if there is such a triangulation. */
    Optional<int[]> triangles() {
        if (Double.isInfinite(costs[0][loop.length - 1])) {
            return Optional.empty();
        }
        IntArrayList triangles = new IntArrayList();
        add(0, loop.length - 1, triangles);
        return Optional.of(triangles.toIntArray());
    }

    private void add(int from, int to, IntArrayList triangles) {
        if (to - from >= 2) {
            int apex = apexes[from][to];
            triangles.add(loop[from]);
            triangles.add(loop[apex]);
            triangles.add(loop[to]);
            add(from, apex, triangles);
            add(apex, to, triangles);
        }
    }
}
