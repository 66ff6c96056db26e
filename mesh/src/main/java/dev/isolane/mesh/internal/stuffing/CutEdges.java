package dev.isolane.mesh.internal.stuffing;

import dev.isolane.mesh.internal.sampling.Crossings;
import java.util.Arrays;

/** Edges that leave the solid, each with the fraction from its inner end at which it does. */
final class CutEdges {
    private static final int FIRST_CAPACITY = 256;

    int[] inner = new int[FIRST_CAPACITY];
    int[] outer = new int[FIRST_CAPACITY];
    double[] fractions = new double[FIRST_CAPACITY];
    int count;

    /** Adds an edge whose fraction is still to be found, and returns its number. */
    int add(int innerSite, int outerSite) {
        if (count == inner.length) {
            inner = Arrays.copyOf(inner, 2 * count);
            outer = Arrays.copyOf(outer, 2 * count);
            fractions = Arrays.copyOf(fractions, 2 * count);
        }
        inner[count] = innerSite;
        outer[count] = outerSite;
        return count++;
    }

    /** Adds a line only if the excess at one end is negligible beside that at the other. */
    void addIfAnEndIsOnLevel(int innerSite, int outerSite, Background background) {
        double depth = -background.excess(innerSite);
        double height = background.excess(outerSite);
        if (depth < Crossings.ON_LEVEL * height || height < Crossings.ON_LEVEL * depth) {
            add(innerSite, outerSite);
        }
    }

    /** Drops the edges of which an end has moved onto the surface. */
    void retainCrossing(byte[] signs) {
        int kept = 0;
        for (int edge = 0; edge < count; edge++) {
            int from = inner[edge];
            int to = outer[edge];
            inner[kept] = from;
            outer[kept] = to;
            fractions[kept] = fractions[edge];
            // Only inside and outside together leave the lowest bit alone set. A branch here would be a coin toss.
            int both = signs[from] | signs[to];
            kept += both & ~(both >> 1) & 1;
        }
        count = kept;
    }
}
