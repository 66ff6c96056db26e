package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.internal.Tape;

/** The field's values over a box of samples, by local indices. One thread's scratch. */
public interface TileValues {
    /** Moves to a box, at most 64 samples wide and within the grid's nodes, on which the tape must hold. */
    void load(IndexBox samples, Tape tape);

    /** Like {@link #load}, for a caller that reads values far from the level too. */
    default void loadAll(IndexBox samples, Tape tape) {
        load(samples, tape);
    }

    /**
     * Like {@link #load}, but leaves out the shapes that stay far from the level. All signs are still right.
     *
     * @return the excess below which, in size, a value is exact
     */
    default double loadNearLevel(IndexBox samples, Tape tape) {
        load(samples, tape);
        return Double.POSITIVE_INFINITY;
    }

    /** Sets, in rows as a {@link Tile} keeps them, the bits of the samples that lie in the solid. */
    void findInside(long[] rows);

    /** Sets the bits of the samples that equal the level. */
    void findOnLevel(long[] rows);

    /** Returns the field's own value. */
    double value(int i, int j, int k);

    /** Writes the field's own values at both ends of some edges, which are {@link TileIndex}es. */
    void readEnds(int[] edges, int count, double[] atStarts, double[] atEnds);
}
