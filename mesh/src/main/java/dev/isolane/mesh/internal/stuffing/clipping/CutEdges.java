package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.mesh.internal.sampling.CrossingFinder;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Probe;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Edges that leave the solid, each with the fraction from its inner end at which it does. */
public final class CutEdges {
    private final IntArrayList inner = new IntArrayList();
    private final IntArrayList outer = new IntArrayList();
    private final DoubleArrayList fractions = new DoubleArrayList();

    public int count() {
        return inner.size();
    }

    public int inner(int edge) {
        return inner.getInt(edge);
    }

    public int outer(int edge) {
        return outer.getInt(edge);
    }

    double fraction(int edge) {
        return fractions.getDouble(edge);
    }

    public void clear() {
        keepFirst(0);
    }

    /** Adds an edge whose fraction is still to be {@linkplain #locate located}. */
    public void add(int innerSite, int outerSite) {
        inner.add(innerSite);
        outer.add(outerSite);
    }

    /** Adds an edge with its fraction, once all others are located. */
    public void add(int innerSite, int outerSite, double fraction) {
        add(innerSite, outerSite);
        fractions.add(fraction);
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
        fractions.clear();
        fractions.addElements(0, CrossingFinder.locate(new InBackground(background), interpolation));
    }

    /** Drops the edges of which an end has moved onto the surface. */
    void retainCrossing(byte[] signs) {
        int kept = 0;
        for (int edge = 0; edge < count(); edge++) {
            int from = inner(edge);
            int to = outer(edge);
            // Every edge is copied and only some are counted, since a branch here would be a coin toss.
            inner.set(kept, from);
            outer.set(kept, to);
            fractions.set(kept, fraction(edge));
            kept += 1 - Sign.oneIfEitherIsOnSurface(signs[from], signs[to]);
        }
        keepFirst(kept);
    }

    private void keepFirst(int count) {
        inner.size(count);
        outer.size(count);
        fractions.size(count);
    }

    /** The edges with the solid's excess along them. */
    private final class InBackground implements CrossingFinder.Edges {
        private final Background background;

        InBackground(Background background) {
            this.background = background;
        }

        @Override
        public int count() {
            return inner.size();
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
        public double[] valuesAt(int[] edges, double[] shares, int count) {
            Probe probe = background.probe();
            for (int index = 0; index < count; index++) {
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
