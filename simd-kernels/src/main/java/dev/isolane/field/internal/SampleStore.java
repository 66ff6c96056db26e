package dev.isolane.field.internal;

import dev.isolane.run.Execution;
import java.io.Serializable;
import java.util.Objects;

/** A volume's samples by their index, for meshers that work on its own grid and so need no interpolation. */
public interface SampleStore extends Serializable {
    /** Compares rows of samples with a range. One thread's scratch. */
    interface Classifier {
        /** Announces this many samples, so that the kernels can be chosen. */
        void prepare(long samples);

        /** Returns a bit for each of up to 64 samples from {@code start} on, set if it lies in the range. */
        long bits(long start, int count);
    }

    /** Returns the samples of a field that is a volume. */
    static SampleStore of(ExprHolder volume) {
        return Objects.requireNonNull(volume.store);
    }

    double value(long index);

    Classifier between(double low, double high, Execution execution);
}
