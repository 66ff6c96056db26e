package dev.isolane.simd.internal;

/** The corners of a volume element that have a Jacobian, and what that is in the element whose edges are all equal. */
@SuppressWarnings("ImmutableEnumChecker") // The tables never leave this file.
public enum CornerShape {
    TET(Math.sqrt(0.5), new Weights(1.5, -1, 1.5, -1), "0123 1203 2013 3210"),
    PYRAMID(Math.sqrt(0.5), new Weights(1.5, 1, 2, -2), "0134 1204 2314 3024"),
    WEDGE(Math.sqrt(3) / 2, new Weights(4.0 / 3, -4.0 / 3, 1, 0), "0123 1204 2015 3540 4351 5432"),
    HEX(1, new Weights(1, 0, 1, 0), "0134 1205 2316 3027 4750 5461 6572 7643");

    /**
     * The squared Frobenius norm of the map from the regular corner to one with the edges u, v and w is the sum of
     * {@code uu + vv}, {@code uv}, {@code ww} and {@code uw + vw} with these weights.
     */
    record Weights(double base, double baseAngle, double rise, double lean) {}

    private final double regularDeterminant;
    private final Weights weights;
    private final int[] nodes;

    /** Each word has the digit of a corner, and then those of the far ends of its edges in right-handed order. */
    CornerShape(double regularDeterminant, Weights weights, String corners) {
        this.regularDeterminant = regularDeterminant;
        this.weights = weights;
        this.nodes = corners.replace(" ", "").chars().map(digit -> digit - '0').toArray();
    }

    public int corners() {
        return nodes.length / 4;
    }

    /** Returns the position in the element of a corner (for 0), or of the far end of its edge u, v or w (1 to 3). */
    public int node(int corner, int which) {
        return nodes[4 * corner + which];
    }

    public double regularDeterminant() {
        return regularDeterminant;
    }

    Weights weights() {
        return weights;
    }

    /** Returns the cube of a corner's mean ratio, from its determinant and the four terms of {@link Weights}. */
    public double signedCube(double determinant, double base, double baseAngle, double rise, double lean) {
        double squaredNorm =
                base * weights.base + baseAngle * weights.baseAngle + rise * weights.rise + lean * weights.lean;
        double meanSquare = squaredNorm / 3;
        double best = meanSquare * (regularDeterminant * regularDeterminant) * meanSquare * meanSquare;
        return best > 0 ? determinant * Math.abs(determinant) / best + 0.0 : 0;
    }
}
