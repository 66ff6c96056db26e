package dev.isolane.field;

import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.Arrays;

/**
 * Replaces each finite sample by the Gaussian mean of the finite samples around it.
 *
 * <p>The values, and beside them a 1 for each sample that counts, are filtered along z, y and x, and then divided. A
 * thread makes a few layers at a time straight from the source, so no second copy of the volume is needed.
 */
final class GaussianBlur {
    /** In standard deviations. The tails beyond hold under 1e-4 of the weight. */
    private static final double REACH = 4;

    /** More layers read the source less often, but need more scratch. */
    private static final int LAYERS_PER_TASK = 4;

    private final Grid grid;
    private final Samples source;
    private final int width;

    /** The weights by distance. */
    private final double[] weights;

    /** The result is in one of these, and the other is empty. */
    private final float[] singles;

    private final double[] doubles;

    private GaussianBlur(Grid grid, Samples source, double sigma, boolean single) {
        this.grid = grid;
        this.source = source;
        this.width = grid.nodes(0);
        int longestAxis = Math.max(grid.cells(0), Math.max(grid.cells(1), grid.cells(2)));
        this.weights = weights(sigma, (int) Math.min(longestAxis, Math.ceil(REACH * sigma)));
        this.singles = new float[single ? (int) grid.nodeCount() : 0];
        this.doubles = new double[single ? 0 : (int) grid.nodeCount()];
    }

    static Volume of(Grid grid, Samples source, double sigma, boolean single, Execution execution) {
        if (grid.nodeCount() > Require.MAX_ARRAY_LENGTH) {
            throw new BadInputException("a volume of " + grid + " is too large to blur");
        }
        GaussianBlur blur = new GaussianBlur(grid, source, sigma, single);
        int tasks = (grid.nodes(2) + LAYERS_PER_TASK - 1) / LAYERS_PER_TASK;
        try (Job job = Job.start(execution)) {
            job.forEach("blurring", tasks, () -> blur.new Slab(), (slab, task) -> slab.fill(task * LAYERS_PER_TASK));
        }
        return single ? Volume.of(grid, blur.singles) : Volume.of(grid, blur.doubles);
    }

    /** They add up to 1 over both sides, so that no sum overflows. */
    private static double[] weights(double sigma, int radius) {
        double[] weights = new double[radius + 1];
        double sum = 0;
        for (int distance = 0; distance <= radius; distance++) {
            double deviations = distance / sigma;
            weights[distance] = StrictMath.exp(-deviations * deviations / 2);
            sum += distance == 0 ? weights[distance] : 2 * weights[distance];
        }
        for (int distance = 0; distance <= radius; distance++) {
            weights[distance] /= sum;
        }
        return weights;
    }

    /** Adds a row from this far away to a sum. The compiler turns this form of loop into vector code. */
    private void accumulate(double[] sum, double[] row, int distance) {
        if (Math.abs(distance) < weights.length) {
            double weight = weights[Math.abs(distance)];
            for (int at = 0; at < sum.length; at++) {
                sum[at] += weight * row[at];
            }
        }
    }

    /** One thread's scratch. A row holds each sample's value and its count in turn. */
    private final class Slab {
        private final int radius = weights.length - 1;
        private final int radiusX = Math.min(radius, grid.cells(0));
        private final double[][][] layers =
                new double[Math.min(LAYERS_PER_TASK, grid.nodes(2))][grid.nodes(1)][2 * width];
        private final double[] row = new double[2 * width];
        private final double[] sum = new double[2 * width];
        private final double[] padded = new double[2 * (width + 2 * radiusX)];

        void fill(int firstLayer) {
            int count = Math.min(layers.length, grid.nodes(2) - firstLayer);
            for (int j = 0; j < grid.nodes(1); j++) {
                filterAlongZ(j, firstLayer, count);
            }
            for (int layer = 0; layer < count; layer++) {
                for (int j = 0; j < grid.nodes(1); j++) {
                    filterAlongY(layers[layer], j);
                    filterAlongX();
                    store(start(j, firstLayer + layer));
                }
            }
        }

        private int start(int j, int k) {
            return (k * grid.nodes(1) + j) * width;
        }

        private void filterAlongZ(int j, int firstLayer, int count) {
            for (int layer = 0; layer < count; layer++) {
                Arrays.fill(layers[layer][j], 0);
            }
            int end = Math.min(grid.nodes(2), firstLayer + count + radius);
            for (int k = Math.max(0, firstLayer - radius); k < end; k++) {
                read(start(j, k));
                for (int layer = 0; layer < count; layer++) {
                    accumulate(layers[layer][j], row, k - firstLayer - layer);
                }
            }
        }

        private void read(int start) {
            for (int i = 0; i < width; i++) {
                double value = source.value((long) start + i);
                boolean counts = Double.isFinite(value);
                row[2 * i] = counts ? value : 0;
                row[2 * i + 1] = counts ? 1 : 0;
            }
        }

        private void filterAlongY(double[][] layer, int j) {
            Arrays.fill(sum, 0);
            for (int other = Math.max(0, j - radius); other < Math.min(layer.length, j + radius + 1); other++) {
                accumulate(sum, layer[other], other - j);
            }
        }

        private void filterAlongX() {
            System.arraycopy(sum, 0, padded, 2 * radiusX, sum.length);
            Arrays.fill(sum, 0);
            for (int shift = -radiusX; shift <= radiusX; shift++) {
                System.arraycopy(padded, 2 * (radiusX + shift), row, 0, row.length);
                accumulate(sum, row, shift);
            }
        }

        private void store(int start) {
            for (int i = 0; i < width; i++) {
                double own = source.value((long) start + i);
                double value = Double.isFinite(own) ? sum[2 * i] / sum[2 * i + 1] : own;
                if (singles.length > 0) {
                    singles[start + i] = (float) value;
                } else {
                    doubles[start + i] = value;
                }
            }
        }
    }
}
