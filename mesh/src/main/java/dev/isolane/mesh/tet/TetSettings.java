package dev.isolane.mesh.tet;

import dev.isolane.mesh.internal.stuffing.Domain;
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
    transient Execution execution = Execution.allCores();

    TetSettings(Domain domain) {
        this.domain = domain;
    }

    TetSettings copy() {
        try {
            return (TetSettings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
