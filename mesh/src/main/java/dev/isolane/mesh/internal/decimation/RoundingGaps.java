package dev.isolane.mesh.internal.decimation;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.Welding;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** Closes the gaps that rounding leaves in an STL, and leaves all other open borders as they are. */
public final class RoundingGaps {
    private RoundingGaps() {}

    public static Mesh close(Mesh triangles, Job job) {
        int[] border = Arrays.stream(triangles.topology(job.execution()).borderEdges())
                .distinct()
                .toArray();
        // Nodes in exactly one place were parted on purpose, as those of blocks are. Reading an STL leaves none.
        if (Arrays.stream(border).mapToObj(triangles::point).distinct().count() < border.length) {
            return triangles;
        }
        Mesh welded = Welding.closeGaps(triangles, job);
        int closedEdges = openEdges(triangles, job) - openEdges(welded, job);
        // Joining the ends of a tiny edge takes just one open edge with each node, and closing a gap takes more.
        return closedEdges > triangles.nodeCount() - welded.nodeCount() ? welded : triangles;
    }

    private static int openEdges(Mesh triangles, Job job) {
        return triangles.topology(job.execution()).borderEdges().length / 2;
    }
}
