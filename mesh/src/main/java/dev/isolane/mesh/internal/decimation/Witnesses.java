package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Points of the first surface, each listed with a present triangle that is within the tolerance of it (Klein et al.
 * 1996). A thread changes only the lists of its own zone.
 *
 * <p>Where a surface is smooth its nodes suffice, since a new triangle that stays near the old ones leaves none of them
 * behind. That does not hold for a ridge or a groove, so edges that bend are sampled too, with their triangles' centroids.
 */
final class Witnesses {
    static final int NONE = -1;

    /** The cosine of 15 degrees. */
    private static final double SMOOTH_COSINE = 0.966;

    private static final int PARTS_PER_TOLERANCE = 3;
    private static final int MOST_PARTS = 24;

    final SimplexTree firstSurface;

    private final DoubleArrayList xyz = new DoubleArrayList();
    private final IntArrayList nexts = new IntArrayList();
    private final int[] firsts;
    private final int nodeCount;

    /** Takes a mesh before any edit. */
    Witnesses(EditMesh mesh, GivenSurface given, SimplexTree firstSurface, Job job) {
        this.firstSurface = firstSurface;
        firsts = new int[mesh.facets.slotCount()];
        Arrays.fill(firsts, NONE);
        for (int node = 0; node < mesh.nodeSlotCount(); node++) {
            if (mesh.facets.degree(node) > 0) {
                create(mesh.point(node), mesh.facets.around(node, 0));
            }
        }
        nodeCount = nexts.size();
        Sides sides = mesh.shape.mesh().topology(job.execution()).sides();
        for (int facet = 0; facet < firsts.length; facet++) {
            job.poll(Decimation.STAGE, facet);
            sampleBends(mesh, given, sides, facet);
        }
    }

    Vec3 point(int witness) {
        return Xyz.point(xyz.elements(), witness);
    }

    boolean isAtBend(int witness) {
        return witness >= nodeCount;
    }

    int firstOf(int facet) {
        return firsts[facet];
    }

    int after(int witness) {
        return nexts.getInt(witness);
    }

    void clear(int facet) {
        firsts[facet] = NONE;
    }

    void add(int witness, int facet) {
        nexts.set(witness, firsts[facet]);
        firsts[facet] = witness;
    }

    private void sampleBends(EditMesh mesh, GivenSurface given, Sides sides, int facet) {
        boolean anyBends = false;
        Vec3 sum = Vec3.ZERO;
        for (int side = 0; side < 3; side++) {
            int other = sides.neighbour(facet, side);
            boolean bends = other != Sides.NONE && given.normals.of(facet).dot(given.normals.of(other)) < SMOOTH_COSINE;
            Vec3 start = mesh.point(mesh.facets.node(facet, side));
            if (bends && other > facet) {
                Vec3 along = mesh.point(mesh.facets.node(facet, (side + 1) % 3)).minus(start);
                double parts =
                        Math.min(MOST_PARTS, Math.ceil(PARTS_PER_TOLERANCE * along.length() / given.aim.tolerance()));
                for (int part = 1; part < parts; part++) {
                    create(start.plus(along.times(part / parts)), facet);
                }
            }
            anyBends |= bends;
            sum = sum.plus(start);
        }
        if (anyBends) {
            create(sum.times(1.0 / 3), facet);
        }
    }

    private void create(Vec3 point, int facet) {
        xyz.add(point.x());
        xyz.add(point.y());
        xyz.add(point.z());
        nexts.add(NONE);
        add(nexts.size() - 1, facet);
    }
}
