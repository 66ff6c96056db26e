package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Bounds;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.shape.Keeping;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.PieceVolumes;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import org.jspecify.annotations.Nullable;

/** What is found once about a surface that is to be decimated. It must have a triangle. */
final class GivenSurface {
    /** The most that a closed piece's volume may change. */
    private static final double MOST_CHANGE = 0.02;

    final Aim aim;
    final Shape shape;
    final Bounds box;
    final FirstNormals normals;
    final PieceVolumes volumes;

    /** The triangles, if there is a tolerance to hold. */
    final @Nullable SimplexTree tree;

    GivenSurface(Mesh triangles, Labels regions, Aim aim, Job job) {
        this.aim = aim;
        double[] xyz = triangles.coordinates();
        shape = Shape.of(triangles, regions, Keeping.OUTLINE, job);
        box = Xyz.boundsOf(xyz, triangles.connectivity());
        normals = new FirstNormals(triangles, job);
        volumes = new PieceVolumes(triangles, facet -> true, job);
        tree = aim.hasTolerance() ? SimplexTree.ofTriangles(xyz, triangles.connectivity(), Job.UNREPORTED, job) : null;
    }

    /**
     * Returns the greatest {@linkplain Quadrics#debt debt} of a node at a triangle, given its {@linkplain Quadrics#area
     * area}. Each triangle counts at three nodes, and so the debts of a piece stay within the most that it may change.
     */
    double mostDebt(int facet, double area) {
        return MOST_CHANGE * volumes.depthAt(facet) * area / 3;
    }
}
