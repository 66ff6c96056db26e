package dev.isolane.mesh.internal.cut;

import dev.isolane.run.BadInputException;

/**
 * What a fitted mesh is asked to be.
 *
 * @param featureDegrees the angle by which a part's edge must bend to be a crease
 */
public record FitOptions(Goal goal, boolean periodic, double featureDegrees) {
    /** Returns the error for an option of the plain meshers. */
    public static BadInputException refusal(String option) {
        return new BadInputException("sharp does not go with " + option + ": leave one of them out");
    }

    /** For a surface, only a layer of tets beneath it is made. */
    public enum Goal {
        TETS,
        QUADRATIC_TETS,
        OPEN_SURFACE,
        CAPPED_SURFACE;

        boolean isSurface() {
            return this == OPEN_SURFACE || this == CAPPED_SURFACE;
        }
    }
}
