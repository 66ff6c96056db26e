package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.quality.ElementMeasure;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.Execution;
import java.util.List;
import java.util.function.Function;

/** The options of a {@link LaplacianSmoother}, which changes a copy only before it hands it to a new smoother. */
final class LaplacianSettings implements Cloneable {
    LaplacianTarget target = LaplacianTarget.MEAN;
    LaplacianMethod method = LaplacianMethod.SEQUENTIAL;
    ElementMeasure quality = Measure.MEAN_RATIO;
    int sweeps = 100;
    boolean stopsWhenConverged = true;
    double tolerance = 1e-6;
    boolean tangential = true;
    double featureAngle = Shape.DEFAULT_ANGLE;
    Function<Mesh, Labels> labels = mesh -> Labels.NONE;
    int[] fixedNodes = {};
    List<String> fixedSets = List.of();
    boolean fixSurface;
    boolean fixFeatures;
    boolean inPlace;
    Execution execution = Execution.allCores();

    LaplacianSettings copy() {
        try {
            return (LaplacianSettings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
