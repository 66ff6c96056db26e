package dev.isolane.field;

/** A batch of points for a {@link BatchFunction}. The arrays are lent for the call, to be read only. */
public final class Points {
    private final double[][] coordinates;
    private final int count;
    private final double spacing;

    Points(double[][] coordinates, int count, double spacing) {
        this.coordinates = coordinates;
        this.count = count;
        this.spacing = spacing;
    }

    /** Returns the number of points. The arrays may be longer. */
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
