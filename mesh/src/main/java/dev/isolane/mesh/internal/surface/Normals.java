package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.internal.sampling.GradientNormals;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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
    public DataArray find(double[] coordinates, int[] triangles, BitSet fromTriangles) {
        double[] normals = new double[coordinates.length];
        job.forRanges("finding normals", coordinates.length / 3, BATCH, (from, to) -> {
            gradient.find(coordinates, from, to, normals);
            addUndefined(normals, from, to, fromTriangles);
        });
        if (!fromTriangles.isEmpty()) {
            fromTriangles(coordinates, triangles, fromTriangles, normals);
        }
        return DataArray.of(3, normals);
    }

    private synchronized void addUndefined(double[] normals, int from, int to, BitSet nodes) {
        for (int node = from; node < to; node++) {
            if (Double.isNaN(normals[3 * node])) {
                nodes.set(node);
            }
        }
    }

    private void fromTriangles(double[] coordinates, int[] triangles, BitSet nodes, double[] normals) {
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            Xyz.put(normals, node, Vec3.ZERO);
        }
        for (IntArrayList corners : cornersAt(nodes, triangles)) {
            for (int position = 0; position < corners.size(); position++) {
                addNormalAt(corners.getInt(position), coordinates, triangles, normals);
            }
        }
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            Xyz.put(normals, node, GradientNormals.unit(Xyz.point(normals, node)));
        }
    }

    /** Returns the positions in the triangles at which some nodes stand, in order and in batches. */
    private IntArrayList[] cornersAt(BitSet nodes, int[] triangles) {
        IntArrayList[] batches = new IntArrayList[(triangles.length - 1) / BATCH + 1];
        job.forRanges(Job.UNREPORTED, triangles.length, BATCH, (from, to) -> {
            IntArrayList corners = new IntArrayList();
            for (int corner = from; corner < to; corner++) {
                if (nodes.get(triangles[corner])) {
                    corners.add(corner);
                }
            }
            batches[from / BATCH] = corners;
        });
        return batches;
    }

    private static void addNormalAt(int corner, double[] coordinates, int[] triangles, double[] normals) {
        int first = corner - corner % 3;
        Vec3 side = Xyz.step(coordinates, triangles[first], triangles[first + 1]);
        Vec3 normal = side.cross(Xyz.step(coordinates, triangles[first], triangles[first + 2]));
        Vec3 sum = Xyz.point(normals, triangles[corner]).plus(normal);
        // Opposed triangles must not cancel to no direction at all.
        if (sum.x() != 0 || sum.y() != 0 || sum.z() != 0) {
            Xyz.put(normals, triangles[corner], sum);
        }
    }
}
