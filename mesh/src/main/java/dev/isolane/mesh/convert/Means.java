package dev.isolane.mesh.convert;

/** Averages of node values. */
final class Means {
    private Means() {}

    /**
     * Returns the mean of one component over the nodes listed from {@code from} up to {@code to}. Equal values give
     * exactly that value, so the centre of a face in a bounding plane lies in the plane.
     */
    static double of(double[] values, int components, int component, int[] nodes, int from, int to) {
        double first = values[components * nodes[from] + component];
        double share = 1.0 / (to - from);
        double mean = 0;
        boolean allEqual = true;
        for (int index = from; index < to; index++) {
            double value = values[components * nodes[index] + component];
            mean += share * value;
            allEqual &= value == first;
        }
        return allEqual ? first : mean;
    }
}
