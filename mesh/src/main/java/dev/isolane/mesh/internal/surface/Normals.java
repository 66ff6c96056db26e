package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.GradientNormals;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.run.internal.Job;
import java.util.BitSet;

/** Outward unit normals at the nodes of a surface. */
public final class Normals {
    private static final int BATCH = 1 << 15;

    private final GradientNormals gradient;
    private final Job job;

    public Normals(GridSampler sampler, Job job) {
        this.gradient = new GradientNormals(sampler.solid(), sampler.grid().spacing(), job.execution());
        this.job = job;
    }

    /** Takes the normals from the gradient, except at the given nodes and where it has no direction. */
    public Mesh attachTo(Mesh mesh, BitSet fromTriangles) {
        double[] normals = new double[3 * mesh.nodeCount()];
        job.forRanges(
                "finding normals",
                mesh.nodeCount(),
                BATCH,
                (from, to) -> gradient.find(mesh.coordinates(), from, to, normals));
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (Double.isNaN(normals[3 * node])) {
                fromTriangles.set(node);
            }
        }
        if (!fromTriangles.isEmpty()) {
            fromTriangles(mesh, fromTriangles, normals);
        }
        return mesh.withNodeData("normal", DataArray.of(3, normals));
    }

    private static void fromTriangles(Mesh mesh, BitSet nodes, double[] normals) {
        nodes.stream().forEach(node -> put(Vec3.ZERO, normals, node));
        for (int element = 0; element < mesh.elementCount(); element++) {
            int corners = mesh.type(element).nodeCount();
            for (int corner = 0; corner < corners; corner++) {
                int node = mesh.node(element, corner);
                if (nodes.get(node)) {
                    Vec3 place = get(mesh.coordinates(), node);
                    Vec3 ahead = get(mesh.coordinates(), mesh.node(element, (corner + 1) % corners))
                            .minus(place);
                    Vec3 behind = get(mesh.coordinates(), mesh.node(element, (corner + corners - 1) % corners))
                            .minus(place);
                    Vec3 sum = get(normals, node).plus(ahead.cross(behind));
                    // Opposed triangles must not cancel to no direction at all.
                    put(sum.length() > 0 ? sum : get(normals, node), normals, node);
                }
            }
        }
        nodes.stream().forEach(node -> put(GradientNormals.unit(get(normals, node)), normals, node));
    }

    private static Vec3 get(double[] triples, int node) {
        return new Vec3(triples[3 * node], triples[3 * node + 1], triples[3 * node + 2]);
    }

    private static void put(Vec3 vector, double[] triples, int node) {
        triples[3 * node] = vector.x();
        triples[3 * node + 1] = vector.y();
        triples[3 * node + 2] = vector.z();
    }
}
