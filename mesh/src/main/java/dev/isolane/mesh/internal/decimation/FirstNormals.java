package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.run.internal.Job;

/** The direction that each triangle faced before any merge, or zero if it had no area. */
final class FirstNormals {
    private static final int BLOCK = 1 << 13;

    private final float[] normals;

    FirstNormals(Mesh triangles, Job job) {
        normals = new float[triangles.connectivity().length];
        double[] xyz = triangles.coordinates();
        job.forRanges(Job.UNREPORTED, triangles.elementCount(), BLOCK, (from, to) -> {
            for (int facet = from; facet < to; facet++) {
                Vec3 normal = FacetNormals.of(triangles, facet, xyz);
                double scale = FacetNormals.isFlat(triangles, facet, xyz, normal) ? 0 : 1 / normal.length();
                normals[3 * facet] = (float) (scale * normal.x());
                normals[3 * facet + 1] = (float) (scale * normal.y());
                normals[3 * facet + 2] = (float) (scale * normal.z());
            }
        });
    }

    Vec3 of(int facet) {
        return new Vec3(normals[3 * facet], normals[3 * facet + 1], normals[3 * facet + 2]);
    }
}
