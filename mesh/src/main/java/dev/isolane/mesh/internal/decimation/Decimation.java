package dev.isolane.mesh.internal.decimation;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.PieceVolumes;
import dev.isolane.mesh.internal.spatial.CrossingFaces;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/**
 * Decimates a surface of triangles.
 *
 * <p>Testing each collapse for crossings takes longer than all else, and a smooth surface seldom needs it. So such a
 * surface is first reduced without, and only the result is tested. If that fails, the work is done again with the tests.
 */
public final class Decimation {
    static final String STAGE = "decimating";

    /** With more sharp bends than this for each triangle, the first attempt would mostly fail. */
    private static final double ROUGH = 0.03;

    private Decimation() {}

    public static Mesh of(Mesh triangles, Labels regions, Aim aim, Job job) {
        if (triangles.elementCount() == 0) {
            return triangles;
        }
        GivenSurface given = new GivenSurface(triangles, regions, aim, job);
        Mesh result = null;
        if (given.shape.roughness() <= ROUGH && !aim.hasTolerance()) {
            result = new Reduction(given, false, job).run();
        }
        if (result == null || !isEmbedded(result, job)) {
            result = new Reduction(given, true, job).run();
        }
        job.advance(STAGE, 1);
        return result;
    }

    /** Returns the volume that the closed pieces of a surface of triangles enclose. */
    public static double enclosedVolume(Mesh triangles, Job job) {
        return new PieceVolumes(triangles, facet -> true, job).enclosed();
    }

    private static boolean isEmbedded(Mesh result, Job job) {
        return CrossingFaces.among(result.coordinates(), result.connectivity(), job).length == 0
                && !mayHavePassedOverAPiece(result, job);
    }

    /** A piece can end up on the other side of a triangle without crossing it, if it is smaller than that triangle. */
    private static boolean mayHavePassedOverAPiece(Mesh result, Job job) {
        Pieces pieces = result.topology(job.execution()).pieces();
        double[] xyz = result.coordinates();
        double[] reaches = new double[pieces.count()];
        double longest = 0;
        for (int facet = 0; pieces.count() > 1 && facet < result.elementCount(); facet++) {
            int piece = pieces.pieceOf(facet);
            int anchor = result.node(pieces.firstElement(piece), 0);
            for (int corner = 0; corner < 3; corner++) {
                int node = result.node(facet, corner);
                reaches[piece] =
                        Math.max(reaches[piece], Xyz.step(xyz, anchor, node).length());
                longest = Math.max(
                        longest,
                        Xyz.step(xyz, node, result.node(facet, (corner + 1) % 3))
                                .length());
            }
        }
        double limit = longest;
        return pieces.count() > 1 && Arrays.stream(reaches).anyMatch(reach -> reach <= limit);
    }
}
