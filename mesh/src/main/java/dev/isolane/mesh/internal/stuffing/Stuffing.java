package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Solid;
import java.util.Optional;
import java.util.OptionalDouble;

/** What to mesh, and the options that hold on any background. Where one is empty, the background chooses. */
public record Stuffing(Solid solid, Optional<Interpolator> interpolator, OptionalDouble snap) {
    static final double DEFAULT_SNAP = 0.2;

    /** Returns the chosen interpolator, or else the one that suits a background. */
    Interpolator interpolator(boolean skipsVoxels) {
        return interpolator.orElse(skipsVoxels ? Interpolator.EXACT : Interpolator.LINEAR);
    }
}
