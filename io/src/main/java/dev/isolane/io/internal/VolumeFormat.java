package dev.isolane.io.internal;

import dev.isolane.field.Volume;

/** A format from which volumes are read. */
public interface VolumeFormat extends InputFormat {
    Volume read(Reading reading);
}
