package dev.isolane.field;

import java.util.Arrays;

/** A batch of points for a {@link BatchFunction}. Its arrays, and the one for the results, are all equally long. */
public final class Points {
    private final double[][] coordinates;
    private final int count;
    private final double spacing;

    Points(double[][] coordinates, int count, double spacing) {
        // Copies hide the padding of the registers, and keep them safe from the function.
        this.coordinates = new double[][] {
            Arrays.copyOf(coordinates[0], count),
            Arrays.copyOf(coordinates[1], count),
            Arrays.copyOf(coordinates[2], count)
        };
        this.count = count;
        this.spacing = spacing;
    }

    public int count() {
        return count;
    }

    public double[] xs() {
        return coordinates[0];
    }

    public double[] ys() {
        return coordinates[1];
    }

    public double[] zs() {
        return coordinates[2];
    }

    /** Returns the spacing at which these samples are taken, which formulas know as {@code h}. */
    public double spacing() {
        return spacing;
    }
}
