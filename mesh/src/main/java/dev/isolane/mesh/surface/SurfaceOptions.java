package dev.isolane.mesh.surface;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.internal.cut.FitOptions;
import dev.isolane.mesh.internal.sampling.Coarsening;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.run.BadInputException;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the user has chosen for a surface mesher. A mesher changes only a fresh copy, before it shares that. */
final class SurfaceOptions implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double DEFAULT_SNAP = 0.2;

    SurfaceMethod method = SurfaceMethod.MC;

    @Nullable
    SurfaceInterpolation interpolation;

    @Nullable
    Double snap;

    boolean mixed;
    boolean cap;
    boolean normals;
    boolean sharp;
    double featureAngle = Shape.DEFAULT_ANGLE;

    SurfaceOptions copy() {
        SurfaceOptions copy = new SurfaceOptions();
        copy.method = method;
        copy.interpolation = interpolation;
        copy.snap = snap;
        copy.mixed = mixed;
        copy.cap = cap;
        copy.normals = normals;
        copy.sharp = sharp;
        copy.featureAngle = featureAngle;
        return copy;
    }

    /** Returns the options as they take effect together on a whole mesh. */
    Recipe forWhole(Solid solid, Grid grid) {
        return recipe(interpolationFor(solid, grid), DEFAULT_SNAP);
    }

    /** Returns the options as they take effect on a box of cells, which cannot be snapped. */
    Recipe forBoxes(Solid solid, Grid grid, String use) {
        if (sharp) {
            throw FitOptions.refusal(use);
        }
        Recipe recipe = recipe(interpolationFor(solid, grid), 0);
        if (recipe.snap() > 0) {
            throw new BadInputException("snap needs the whole mesh, and does not go with " + use + ": leave it out");
        }
        return recipe;
    }

    /** Returns the options of a sharp surface, and refuses those that it cannot have. */
    FitOptions toFit() {
        if (mixed || method != SurfaceMethod.MC) {
            throw FitOptions.refusal(
                    mixed ? "mixed elements" : "the method " + method.name().toLowerCase(Locale.ROOT));
        }
        if (snap != null) {
            throw FitOptions.refusal("snap");
        }
        if (interpolation != null && interpolation != SurfaceInterpolation.EXACT) {
            throw FitOptions.refusal("an interpolation other than exact");
        }
        return new FitOptions(cap ? FitOptions.Goal.CAPPED_SURFACE : FitOptions.Goal.OPEN_SURFACE, false, featureAngle);
    }

    private SurfaceInterpolation interpolationFor(Solid solid, Grid grid) {
        if (interpolation != null) {
            return interpolation;
        }
        return Coarsening.skipsVoxels(solid, grid) ? SurfaceInterpolation.EXACT : SurfaceInterpolation.LINEAR;
    }

    private Recipe recipe(SurfaceInterpolation crossings, double defaultSnap) {
        boolean cubic = crossings == SurfaceInterpolation.CUBIC;
        SurfaceMethod used = cubic ? SurfaceMethod.MC : method;
        if (mixed && used != SurfaceMethod.MT) {
            String rival = cubic
                    ? "the interpolation cubic, which selects mc"
                    : "the method " + used.name().toLowerCase(Locale.ROOT);
            throw new BadInputException("mixed elements need the method mt, and do not go with " + rival);
        }
        double reach = snap == null ? defaultSnap : snap;
        return new Recipe(
                Recipe.Method.valueOf(used.name()),
                Interpolation.valueOf(crossings.name()),
                used == SurfaceMethod.MC ? 0 : reach,
                mixed,
                cap,
                normals);
    }
}
