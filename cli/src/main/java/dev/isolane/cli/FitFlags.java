package dev.isolane.cli;

import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.BadInputException;

/** The flags that ask for a fitted mesh. */
final class FitFlags {
    private final Flag<Boolean> sharp;
    private final Flag<Double> featureAngle;

    FitFlags(Flags flags) {
        sharp = flags.toggle("--sharp", "Keep creases, corners and thin walls, and improve the mesh.");
        featureAngle = flags.optional(
                "--feature-angle A",
                Double.class,
                "With --sharp, keep the edges of a part that bend by more than this many degrees. Default: 25.");
    }

    boolean isSharp() {
        if (featureAngle.isGiven() && !sharp.get()) {
            throw new BadInputException("--feature-angle needs --sharp");
        }
        return sharp.get();
    }

    TetMesher applyTo(TetMesher mesher) {
        return (featureAngle.isGiven() ? mesher.featureAngle(featureAngle.get()) : mesher).sharp(isSharp());
    }

    SurfaceMesher applyTo(SurfaceMesher mesher) {
        return (featureAngle.isGiven() ? mesher.featureAngle(featureAngle.get()) : mesher).sharp(isSharp());
    }
}
