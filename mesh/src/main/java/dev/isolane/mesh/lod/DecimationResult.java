package dev.isolane.mesh.lod;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.decimation.Aim;
import dev.isolane.mesh.internal.decimation.Decimation;
import dev.isolane.mesh.internal.decimation.Deviation;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;

/** A decimated surface, and how it differs from the given one, which it holds on to. Immutable. */
public final class DecimationResult {
    private final Mesh before;
    private final Mesh mesh;
    private final Aim aim;
    private final Execution execution;

    DecimationResult(Mesh before, Mesh mesh, Aim aim, Execution execution) {
        this.before = before;
        this.mesh = mesh;
        this.aim = aim;
        this.execution = execution;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Returns the number of given triangles, with two for each quad. */
    public int trianglesBefore() {
        return before.elementCount();
    }

    /** Tells whether no more than the wanted share of the triangles is left. Without a share, that is so. */
    public boolean reachedShare() {
        return aim.share() == 0 || mesh.elementCount() <= aim.target(before.elementCount());
    }

    /**
     * Measures how far the surfaces lie apart: from every given node, and from 15 points of every new triangle. Each call
     * takes about as long as the decimation did.
     */
    public double deviation() {
        try (Job job = Job.start(execution)) {
            return Deviation.between(before, mesh, job);
        }
    }

    /** Measures by which share the volume within the closed pieces has grown. It is NaN if they enclose none. */
    public double volumeChange() {
        try (Job job = Job.start(execution)) {
            double volume = Decimation.enclosedVolume(before, job);
            return volume == 0 ? Double.NaN : Decimation.enclosedVolume(mesh, job) / volume - 1;
        }
    }
}
