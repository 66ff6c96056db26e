package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** The arrays of a surface, before any pairs of triangles become quads. */
public final class Triangles {
    public double[] coordinates = DoubleArrays.EMPTY_ARRAY;
    public int[] connectivity = IntArrays.EMPTY_ARRAY;

    /** For mixed elements, whether each triangle forms the four-sided cut of a tet with the next. Otherwise empty. */
    public final boolean[] quadStarts;

    /** Makes room for so many nodes and triangles. */
    public Triangles(int nodeCount, int triangleCount, boolean mixed, Job job) {
        quadStarts = new boolean[mixed ? triangleCount : 0];
        // Clearing the arrays takes as long as a good part of the filling, so each gets a thread.
        job.together(() -> coordinates = new double[3 * nodeCount], () -> connectivity = new int[3 * triangleCount]);
    }

    public boolean isMixed() {
        return quadStarts.length > 0;
    }

    public Mesh toMesh(Job job) {
        return isMixed() ? new Quads(this).join(job) : TrustedMesh.of(coordinates, ElementType.TRIANGLE, connectivity);
    }
}
