package dev.isolane.mesh.improve;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.improvement.Extremes;
import dev.isolane.mesh.internal.improvement.Goal;
import dev.isolane.mesh.internal.improvement.Survey;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;

/**
 * The smallest and the largest dihedral angle of some tets, in degrees. A flat or inverted tet makes them 0 and 180, and
 * without tets both are NaN.
 */
public record AngleRange(double min, double max) {
    /** Measures the tets of a mesh, quadratic ones between their curved faces at both ends of each edge. */
    public static AngleRange of(Mesh mesh) {
        return of(mesh, Execution.allCores());
    }

    /** Like {@link #of(Mesh)}, with these threads, progress and cancellation. */
    public static AngleRange of(Mesh mesh, Execution execution) {
        try (Job job = Job.start(execution)) {
            return mesh.types().contains(ElementType.TET10)
                    ? CurvedTets.anglesOf(mesh, job)
                    : of(Survey.of(mesh, Goal.DEFAULT, job).extremes());
        }
    }

    static AngleRange of(Extremes extremes) {
        return new AngleRange(extremes.minDegrees(), extremes.maxDegrees());
    }
}
