package dev.isolane.field;

/** Stored samples seen through a slope and an intercept. */
record CalibratedSamples(Samples stored, double slope, double intercept) implements Samples {
    @Override
    public SampleType type() {
        return SampleType.FLOAT64;
    }

    @Override
    public long count() {
        return stored.count();
    }

    @Override
    public long bits(long index) {
        return Double.doubleToRawLongBits(value(index));
    }

    @Override
    public void read(long start, long[] indices, int count, double[] values) {
        stored.read(start, indices, count, values);
        for (int position = 0; position < count; position++) {
            values[position] = slope * values[position] + intercept;
        }
    }

    @Override
    public double value(long index) {
        return slope * stored.value(index) + intercept;
    }
}
