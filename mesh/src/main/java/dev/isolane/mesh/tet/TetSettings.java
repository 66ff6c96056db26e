package dev.isolane.mesh.tet;

import dev.isolane.mesh.internal.cut.FitOptions;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.stuffing.Domain;
import dev.isolane.mesh.internal.stuffing.GridDomain;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.run.Execution;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The options of a {@link TetMesher}, which changes a copy only before it hands it to a new mesher. */
final class TetSettings implements Cloneable, Serializable {
    private static final long serialVersionUID = 1L;

    Domain domain;

    // Without these two, the background chooses.
    @Nullable
    TetInterpolation interpolation;

    @Nullable
    Double snap;

    int order = 1;
    boolean improve;
    boolean sharp;
    double featureAngle = Shape.DEFAULT_ANGLE;
    transient Execution execution = Execution.allCores();

    TetSettings(Domain domain) {
        this.domain = domain;
    }

    /** Returns the grid of a sharp mesh, and refuses the options that such a mesh cannot have. */
    GridDomain domainToFit() {
        if (!(domain instanceof GridDomain grid)) {
            throw FitOptions.refusal("a background");
        }
        if (grid.lattice() != Lattice.BODY_CENTRED) {
            throw FitOptions.refusal("the lattice cubic");
        }
        if (snap != null) {
            throw FitOptions.refusal("snap");
        }
        if (interpolation != null && interpolation != TetInterpolation.EXACT) {
            throw FitOptions.refusal("an interpolation other than exact");
        }
        return grid;
    }

    TetSettings copy() {
        try {
            return (TetSettings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
