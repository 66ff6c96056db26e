package dev.isolane.field.internal;

import dev.isolane.run.Execution;
import java.io.Serializable;

/** A volume's samples by their index, for meshers that work on its own grid and so need no interpolation. */
public interface SampleStore extends Serializable {
    /** Compares runs of samples with a range. One thread's scratch. */
    interface Classifier {
        /** Writes a bit for each sample from {@code start} on, set if it lies in the range, 64 to a word. */
        void classify(long start, int count, long[] words, int firstWord);
    }

    double value(long index);

    /** Writes the values at the first {@code count} indices, which count from {@code start} on. */
    default void read(long start, long[] indices, int count, double[] values) {
        for (int position = 0; position < count; position++) {
            values[position] = value(start + indices[position]);
        }
    }

    Classifier between(double low, double high, Execution execution);
}
