package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Solid;
import java.util.OptionalDouble;

/** What to mesh, and the options that hold on any background. Without a snap fraction, the background chooses. */
public record Stuffing(Solid solid, Interpolator interpolator, OptionalDouble snap) {
    static final double DEFAULT_SNAP = 0.2;
}
