package dev.isolane.mesh.internal.decimation;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.PieceVolumes;
import dev.isolane.mesh.internal.spatial.CrossingFaces;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** With more, one is likely to be close to another, and looking would take long. */
    private static final int MOST_SMALL_PIECES = 16;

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

    /** A piece can end up on the other side of a triangle without crossing it, if it is smaller than that and close. */
    private static boolean mayHavePassedOverAPiece(Mesh result, Job job) {
        Pieces pieces = result.topology(job.execution()).pieces();
        if (pieces.count() == 1) {
            return false;
        }
        double[] xyz = result.coordinates();
        double[] reaches = new double[pieces.count()];
        double longest = 0;
        for (int facet = 0; facet < result.elementCount(); facet++) {
            int piece = pieces.pieceOf(facet);
            for (int corner = 0; corner < 3; corner++) {
                int node = result.node(facet, corner);
                reaches[piece] = Math.max(
                        reaches[piece],
                        Xyz.step(xyz, anchorOf(result, pieces, piece), node).length());
                longest = Math.max(
                        longest,
                        Xyz.step(xyz, node, result.node(facet, (corner + 1) % 3))
                                .length());
            }
        }
        double most = longest;
        int[] small = IntStream.range(0, reaches.length)
                .filter(piece -> reaches[piece] <= most)
                .toArray();
        return small.length > MOST_SMALL_PIECES
                || Arrays.stream(small).anyMatch(piece -> hasOtherNear(result, pieces, piece));
    }

    /** Tells whether a triangle of another piece is within its own size of a piece's first node. */
    private static boolean hasOtherNear(Mesh result, Pieces pieces, int piece) {
        double[] xyz = result.coordinates();
        int anchor = anchorOf(result, pieces, piece);
        return IntStream.range(0, result.elementCount()).anyMatch(facet -> {
            int corner = result.node(facet, 0);
            double size = Xyz.step(xyz, corner, result.node(facet, 1)).length()
                    + Xyz.step(xyz, corner, result.node(facet, 2)).length();
            return pieces.pieceOf(facet) != piece
                    && Xyz.step(xyz, corner, anchor).length() <= size;
        });
    }

    private static int anchorOf(Mesh result, Pieces pieces, int piece) {
        return result.node(pieces.firstElement(piece), 0);
    }
}
