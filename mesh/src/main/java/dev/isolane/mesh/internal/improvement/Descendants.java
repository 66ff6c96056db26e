package dev.isolane.mesh.internal.improvement;

import java.util.function.IntUnaryOperator;

/** The simplices that are left in a draft, sorted by the first ones that they stand for. */
final class Descendants {
    private final int[] starts;
    private final int[] sorted;

    /** Takes the parent of each simplex that is alive. */
    Descendants(Simplices simplices, IntUnaryOperator parentOf) {
        int[] parents = new int[simplices.count()];
        starts = new int[simplices.firstCount + 2];
        for (int simplex = 0; simplex < parents.length; simplex++) {
            if (simplices.isAlive(simplex)) {
                parents[simplex] = parentOf.applyAsInt(simplex);
                starts[parents[simplex] + 2]++;
            }
        }
        for (int index = 1; index < starts.length; index++) {
            starts[index] += starts[index - 1];
        }
        sorted = new int[starts[starts.length - 1]];
        for (int simplex = 0; simplex < parents.length; simplex++) {
            if (simplices.isAlive(simplex)) {
                sorted[starts[parents[simplex] + 1]++] = simplex;
            }
        }
    }

    int size() {
        return sorted.length;
    }

    int count(int parent) {
        return starts[parent + 1] - starts[parent];
    }

    int child(int parent, int which) {
        return sorted[starts[parent] + which];
    }
}
