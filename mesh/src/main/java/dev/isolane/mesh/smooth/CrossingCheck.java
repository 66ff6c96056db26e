package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.CrossingFaces;
import dev.isolane.mesh.internal.spatial.SurfaceTriangles;
import dev.isolane.mesh.internal.util.Triangles;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds where smoothing has made the boundary or the surface elements of a body cross. */
final class CrossingCheck {
    private final Body body;
    private final Job job;

    CrossingCheck(Body body, Job job) {
        this.body = body;
        this.job = job;
    }

    /** Returns the nodes of the faces that cross now. If no face has moved, there are none to blame. */
    BitSet nodesAtFault(double[] before, double[] now) {
        return hasMovedAFace(before, now) ? nodesOfCrossingFaces(now) : new BitSet();
    }

    boolean hasCrossingFaces(double[] xyz) {
        return !nodesOfCrossingFaces(xyz).isEmpty();
    }

    private boolean hasMovedAFace(double[] before, double[] now) {
        for (int node : triangles(now)) {
            if (!Arrays.equals(before, 3 * node, 3 * node + 3, now, 3 * node, 3 * node + 3)) {
                return true;
            }
        }
        return false;
    }

    private BitSet nodesOfCrossingFaces(double[] xyz) {
        int[] triangles = triangles(xyz);
        BitSet nodes = new BitSet();
        for (int triangle : CrossingFaces.among(xyz, triangles, Job.UNREPORTED, job)) {
            for (int corner = 0; corner < 3; corner++) {
                nodes.set(triangles[3 * triangle + corner]);
            }
        }
        return nodes;
    }

    /** The diagonal of a quad depends on where its nodes are. */
    private int[] triangles(double[] xyz) {
        Mesh mesh = body.mesh().withCoordinates(xyz);
        if (mesh.dimension() < 3) {
            return Triangles.of(mesh);
        }
        int[] boundary = SurfaceTriangles.of(mesh, job).nodes();
        boolean hasSheets = mesh.types().stream().anyMatch(type -> type.dimension() == 2);
        return hasSheets
                ? IntStream.concat(Arrays.stream(boundary), Arrays.stream(Triangles.of(mesh)))
                        .toArray()
                : boundary;
    }

    /** Returns some nodes with all that are up to a number of edges away. */
    BitSet around(BitSet nodes, int rings) {
        Adjacency neighbours = body.nodeNeighbours();
        BitSet reached = (BitSet) nodes.clone();
        BitSet front = nodes;
        for (int ring = 0; ring < rings && !front.isEmpty(); ring++) {
            BitSet next = new BitSet();
            front.stream().flatMap(node -> Arrays.stream(neighbours.row(node))).forEach(next::set);
            next.andNot(reached);
            reached.or(next);
            front = next;
        }
        return reached;
    }
}
