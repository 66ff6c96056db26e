package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.mesh.internal.sampling.CrossingFinder;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Probe;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Edges that leave the solid, each with the fraction from its inner end at which it does. */
public final class CutEdges {
    // Lists in place of these arrays make the whole mesher several per cent slower.
    private int[] inner = IntArrays.EMPTY_ARRAY;
    private int[] outer = IntArrays.EMPTY_ARRAY;
    private double[] fractions = DoubleArrays.EMPTY_ARRAY;
    private int count;

    public int count() {
        return count;
    }

    public int inner(int edge) {
        return inner[edge];
    }

    public int outer(int edge) {
        return outer[edge];
    }

    double fraction(int edge) {
        return fractions[edge];
    }

    public void clear() {
        count = 0;
    }

    /** Adds an edge whose fraction is still to be {@linkplain #locate located}. */
    public void add(int innerSite, int outerSite) {
        if (count == inner.length) {
            inner = IntArrays.grow(inner, count + 1);
            outer = IntArrays.grow(outer, count + 1);
        }
        inner[count] = innerSite;
        outer[count++] = outerSite;
    }

    /** Adds an edge with its fraction, once all others are located. */
    void add(int innerSite, int outerSite, double fraction) {
        fractions = DoubleArrays.grow(fractions, count + 1);
        fractions[count] = fraction;
        add(innerSite, outerSite);
    }

    /** Adds a line only if the excess at one end is negligible beside that at the other. */
    public void addIfAnEndIsOnLevel(int innerSite, int outerSite, Background background) {
        double depth = -background.excess(innerSite);
        double height = background.excess(outerSite);
        if (depth < Crossings.ON_LEVEL * height || height < Crossings.ON_LEVEL * depth) {
            add(innerSite, outerSite);
        }
    }

    /** Finds the fractions of all edges. */
    void locate(Interpolation interpolation, Background background) {
        fractions = DoubleArrays.grow(fractions, count, 0);
        CrossingFinder.locate(new InBackground(background), interpolation, fractions);
    }

    /** Drops the edges of which an end has moved onto the surface. */
    void retainCrossing(byte[] signs) {
        int kept = 0;
        for (int edge = 0; edge < count; edge++) {
            int from = inner[edge];
            int to = outer[edge];
            // Every edge is copied and only some are counted, since a branch here would be a coin toss.
            inner[kept] = from;
            outer[kept] = to;
            fractions[kept] = fractions[edge];
            kept += 1 - Sign.oneIfEitherIsOnSurface(signs[from], signs[to]);
        }
        count = kept;
    }

    /** Returns the end of an edge that is nearer to its crossing, or the outer one if both are as near. */
    int nearerEnd(int edge) {
        // A branch would go wrong half of the time.
        return outer[edge] + oneIfNegative(fractions[edge] - Crossings.MIDPOINT) * (inner[edge] - outer[edge]);
    }

    /** Returns the sign bit. */
    private static int oneIfNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
    }

    int otherEnd(int edge, int end) {
        return inner[edge] + outer[edge] - end;
    }

    /** The edges with the solid's excess along them. */
    private final class InBackground implements CrossingFinder.Edges {
        private final Background background;

        InBackground(Background background) {
            this.background = background;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public double atStart(int edge) {
            return background.excess(inner(edge));
        }

        @Override
        public double atEnd(int edge) {
            return background.excess(outer(edge));
        }

        @Override
        public double[] valuesAt(int[] edges, double[] shares, int chosen) {
            Probe probe = background.probe();
            for (int index = 0; index < chosen; index++) {
                int edge = edges[index];
                probe.add(along(edge, shares[index], 0), along(edge, shares[index], 1), along(edge, shares[index], 2));
            }
            return probe.excess();
        }

        private double along(int edge, double share, int axis) {
            double start = background.coordinate(inner(edge), axis);
            return start + share * (background.coordinate(outer(edge), axis) - start);
        }
    }
}
