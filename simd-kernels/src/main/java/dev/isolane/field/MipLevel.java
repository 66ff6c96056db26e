package dev.isolane.field;

import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;

/** One level of a {@link MipPyramid}, and the filter that makes the next. */
record MipLevel(Grid grid, Samples samples) {
    boolean canHalve() {
        return grid.cells(0) > 1 || grid.cells(1) > 1 || grid.cells(2) > 1;
    }

    /** Returns the level that fills the same box with half as many cells, rounded up, along the axes given as bits. */
    MipLevel halved(int axes, Job job) {
        Taps[][] taps = new Taps[3][];
        Vec3[] steps = new Vec3[3];
        for (int axis = 0; axis < 3; axis++) {
            int cells = grid.cells(axis);
            int fewer = (axes >> axis & 1) == 0 ? cells : (cells + 1) / 2;
            steps[axis] = grid.frame().step(axis).times(fewer == cells ? 1 : (double) cells / fewer);
            taps[axis] = new Taps[fewer + 1];
            for (int node = 0; node <= fewer; node++) {
                taps[axis][node] =
                        fewer == cells ? Taps.copying(node) : Taps.around((double) node * cells / fewer, cells);
            }
        }
        Frame frame = new Frame(grid.frame().origin(), steps[0], steps[1], steps[2]);
        Grid coarse = Grid.of(taps[0].length, taps[1].length, taps[2].length, frame);
        if (coarse.nodeCount() > Require.MAX_ARRAY_LENGTH) {
            throw new BadInputException("a volume of " + grid + " is too large for a mip pyramid");
        }
        double[] values = new double[(int) coarse.nodeCount()];
        job.forEach("building the mip pyramid", coarse.nodes(2), k -> fillLayer(k, taps, values));
        return new MipLevel(coarse, new ArraySamples(SampleType.FLOAT64, values));
    }

    /** Filters along x, then z, then y. */
    private void fillLayer(int k, Taps[][] taps, double[] values) {
        int width = taps[0].length;
        Taps across = taps[2][k];
        double[] fineRow = new double[grid.nodes(0)];
        double[] rows = new double[across.weights().length * width];
        double[] plane = new double[grid.nodes(1) * width];
        for (int j = 0; j < grid.nodes(1); j++) {
            for (int layer = 0; layer < across.weights().length; layer++) {
                readRow(j, across.first() + layer, fineRow);
                for (int i = 0; i < width; i++) {
                    rows[layer * width + i] = taps[0][i].apply(fineRow, taps[0][i].first(), 1);
                }
            }
            for (int i = 0; i < width; i++) {
                plane[j * width + i] = across.apply(rows, i, width);
            }
        }
        int filled = k * taps[1].length * width;
        for (Taps down : taps[1]) {
            for (int i = 0; i < width; i++) {
                values[filled++] = down.apply(plane, down.first() * width + i, width);
            }
        }
    }

    private void readRow(int j, int k, double[] row) {
        long start = ((long) k * grid.nodes(1) + j) * grid.nodes(0);
        for (int i = 0; i < row.length; i++) {
            row[i] = samples.value(start + i);
        }
    }

    /** The weights of the samples from {@code first} on, of which the one at {@code nearest} is next to the centre. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Taps(int first, double[] weights, int nearest) {
        static Taps copying(int node) {
            return new Taps(node, new double[] {1}, 0);
        }

        /** The 1-2-1 filter on the interpolated samples. It narrows at the ends, so that it stays symmetric. */
        static Taps around(double centre, int cells) {
            double reach = Math.min(1, Math.min(centre, cells - centre));
            int first = (int) (centre - reach);
            double[] weights = new double[(int) Math.ceil(centre + reach) - first + 1];
            for (double place : new double[] {centre - reach, centre, centre, centre + reach}) {
                for (int tap = 0; tap < weights.length; tap++) {
                    weights[tap] += Math.max(0, 1 - Math.abs(place - first - tap)) / 4;
                }
            }
            return new Taps(first, weights, (int) Math.rint(centre) - first);
        }

        /** Sums differences, which keeps a plateau exact. NaN and infinite samples do not spread. */
        double apply(double[] values, int start, int stride) {
            double base = values[start + nearest * stride];
            double rise = 0;
            for (int tap = 0; tap < weights.length; tap++) {
                rise += weights[tap] * (values[start + tap * stride] - base);
            }
            return Double.isFinite(rise) ? base + rise : base;
        }
    }
}
