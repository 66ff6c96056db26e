package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.field.Solid;
import dev.isolane.mesh.internal.sampling.Interpolation;
import java.util.Optional;
import java.util.OptionalDouble;

/** What to mesh, and the options that hold on any background. Where one is empty, the background chooses. */
public record Stuffing(Solid solid, Optional<Interpolation> interpolation, OptionalDouble snap) {
    public static final double DEFAULT_SNAP = 0.2;

    /** Returns the chosen interpolation, or else the one that suits a background. */
    public Interpolation interpolation(boolean skipsVoxels) {
        return interpolation.orElse(skipsVoxels ? Interpolation.EXACT : Interpolation.LINEAR);
    }
}
