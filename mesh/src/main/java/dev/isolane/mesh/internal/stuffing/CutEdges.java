package dev.isolane.mesh.internal.stuffing;

import dev.isolane.mesh.internal.sampling.Crossings;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Edges that leave the solid, each with the fraction from its inner end at which it does. */
final class CutEdges {
    private final IntArrayList inner = new IntArrayList();
    private final IntArrayList outer = new IntArrayList();
    private final DoubleArrayList fractions = new DoubleArrayList();

    int count() {
        return inner.size();
    }

    int inner(int edge) {
        return inner.getInt(edge);
    }

    int outer(int edge) {
        return outer.getInt(edge);
    }

    double fraction(int edge) {
        return fractions.getDouble(edge);
    }

    void clear() {
        keepFirst(0);
    }

    /** Adds an edge whose fraction is still to be {@linkplain #locate located}. */
    void add(int innerSite, int outerSite) {
        inner.add(innerSite);
        outer.add(outerSite);
    }

    /** Adds an edge with its fraction, once all others are located. */
    void add(int innerSite, int outerSite, double fraction) {
        add(innerSite, outerSite);
        fractions.add(fraction);
    }

    /** Adds a line only if the excess at one end is negligible beside that at the other. */
    void addIfAnEndIsOnLevel(int innerSite, int outerSite, Background background) {
        double depth = -background.excess(innerSite);
        double height = background.excess(outerSite);
        if (depth < Crossings.ON_LEVEL * height || height < Crossings.ON_LEVEL * depth) {
            add(innerSite, outerSite);
        }
    }

    /** Finds the fractions of all edges. */
    void locate(Interpolator interpolator, Background background) {
        fractions.size(count());
        interpolator.locate(this, background, fractions.elements());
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
}
