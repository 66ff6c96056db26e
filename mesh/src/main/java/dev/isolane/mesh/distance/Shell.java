package dev.isolane.mesh.distance;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.TightBoxes;
import dev.isolane.mesh.internal.spatial.TightSearch;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import dev.isolane.simd.internal.BoxKernels;
import dev.isolane.simd.internal.KernelChoice;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A part's triangles, and the {@link Lids} that make a closed surface of them. Immutable. */
final class Shell implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Above the rounding of single precision, in which most parts are stored, and far below any wall. */
    private static final double HAIR = 0x1p-20;

    /** Beyond these sizes, a double cannot hold the fourth power of an edge's length. */
    private static final double SMALLEST = 1e-60;

    private static final double LARGEST = 1e60;

    final SimplexTree triangles;
    final SimplexTree lids;
    final Bounds bounds;

    /** A length that covers the rounding of any point on the triangles. */
    final double rounding;

    /** A step that leads clear of a triangle. */
    final double hair;

    /** For each node of the lids' tree, the area of its triangles. */
    private final double[] lidAreas;

    private final TightBoxes boxes;
    private final KernelChoice choice;

    /** For each slot, the side of {@link #beside} that is outside, or 0 until it is known. Threads agree on it. */
    private final byte[] outsides;

    private transient @Nullable Mesh outwardFacets;

    Shell(TriangleList facets, Job job) {
        triangles = facets.index(job);
        bounds = triangles.bounds();
        Require.within("the size of the part", bounds.extent().length(), SMALLEST, LARGEST);
        boxes = new TightBoxes(triangles, job);
        choice = KernelChoice.of(job.execution());
        outsides = new byte[triangles.count()];
        lids = Lids.of(facets, bounds, job).index(job);
        rounding = triangles.rounding();
        hair = HAIR * bounds.extent().length() + rounding;
        lidAreas = new double[lids.nodeLimit()];
        for (int node = lids.nodeLimit() - 1; node >= SimplexTree.ROOT; node--) {
            lidAreas[node] = lids.isLeaf(node) ? areaOfLeaf(node) : lidAreas[2 * node] + lidAreas[2 * node + 1];
        }
    }

    private double areaOfLeaf(int leaf) {
        double area = 0;
        for (int lid = lids.first(leaf); lid < lids.end(leaf); lid++) {
            area += lids.areaNormal(lid).length();
        }
        return area;
    }

    /** Returns one thread's scratch for about this many searches. */
    TightSearch newSearch(int searches) {
        return new TightSearch(boxes, BoxKernels.TWINS.select(choice, searches));
    }

    /** Returns a triangle's unit normal, turned over if the part lies in front of it and not behind. */
    Vec3 outwardNormal(int triangle, Winding winding) {
        if (outsides[triangle] == 0) {
            boolean insideOut = winding.isInside(beside(triangle, 1)) && !winding.isInside(beside(triangle, -1));
            outsides[triangle] = (byte) (insideOut ? -1 : 1);
        }
        return unitNormal(triangle).times(outsides[triangle]);
    }

    /** Returns the triangles as a mesh that faces outwards. Few callers need it, so the first one builds it. */
    synchronized Mesh facets() {
        if (outwardFacets == null) {
            try (Job job = Job.start(Execution.onThreads(1))) {
                outwardFacets = OutwardFacets.of(this, job);
            }
        }
        return outwardFacets;
    }

    boolean isClosed() {
        return lids.count() == 0;
    }

    /** Returns the most that the lids of a node can add to a winding number this far away. */
    double mostWinding(int lidNode, double squaredGap) {
        return squaredGap == 0 ? Double.POSITIVE_INFINITY : lidAreas[lidNode] / (4 * Math.PI * squaredGap);
    }

    /** Returns a point just in front of a triangle for the side 1, or just behind it for -1. */
    Vec3 beside(int triangle, int side) {
        return triangles.centroid(triangle).plus(unitNormal(triangle).times(side * hair));
    }

    /** Returns the zero vector for a triangle without area. */
    Vec3 unitNormal(int triangle) {
        return Vectors.unit(triangles.areaNormal(triangle));
    }
}
