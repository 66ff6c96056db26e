package dev.isolane.mesh.smooth;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;

/**
 * The side that each surface element faces at the start. The area of a triangle in space has no sign, so only this
 * tells that it has turned over.
 */
final class Facing {
    private static final int BLOCK = 1 << 14;

    private final Body body;
    private final Mesh mesh;
    private final double[] normals;

    Facing(Body body, Job job) {
        this.body = body;
        this.mesh = body.mesh();
        boolean anySurface = mesh.types().stream().anyMatch(type -> type.dimension() == 2);
        int count = anySurface ? mesh.elementCount() : 0;
        this.normals = new double[3 * count];
        job.forRanges(Job.UNREPORTED, count, BLOCK, this::store);
    }

    boolean isEmpty() {
        return normals.length == 0;
    }

    boolean hasTurnedOver(int element, double[] xyz) {
        if (mesh.type(element).dimension() != 2) {
            return false;
        }
        Vec3 start = Xyz.point(normals, element);
        return FacetNormals.of(mesh, element, xyz).dot(start) < 0;
    }

    private void store(int from, int to) {
        for (int element = from; element < to; element++) {
            if (mesh.type(element).dimension() == 2) {
                Vec3 own = FacetNormals.of(mesh, element, mesh.coordinates());
                Vec3 normal = FacetNormals.isFlat(mesh, element, mesh.coordinates(), own) ? normalAround(element) : own;
                Xyz.put(normals, element, normal);
            }
        }
    }

    /** An element without area has to open towards the side that its neighbours face. */
    private Vec3 normalAround(int element) {
        Adjacency nodeElements = body.nodeElements();
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner < mesh.type(element).cornerCount(); corner++) {
            for (int neighbour : nodeElements.row(mesh.node(element, corner))) {
                if (mesh.type(neighbour).dimension() == 2) {
                    sum = sum.plus(FacetNormals.of(mesh, neighbour, mesh.coordinates()));
                }
            }
        }
        return sum;
    }
}
