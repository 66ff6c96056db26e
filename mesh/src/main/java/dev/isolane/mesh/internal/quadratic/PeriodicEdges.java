package dev.isolane.mesh.internal.quadratic;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.NearbyPoints;
import dev.isolane.mesh.internal.util.BoxSides;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells how each edge of a periodic mesh's surface may bend, so that every node in a side has a partner. */
final class PeriodicEdges {
    /** The share of an edge within which the middle of another is its image. */
    private static final double TOLERANCE = 1e-6;

    enum Role {
        /** It lies in no side, or is a rim in a low side. */
        FREE,
        /** It is a rim in a high side, and does as its image does. */
        FOLLOWER,
        /** It lies in two sides. Or it and its image just touch theirs, with different surfaces behind them. */
        STRAIGHT,
        /** It just touches a side and has no image, so its middle must leave the side. */
        LIFTED
    }

    private final Role[] roles;
    private final int[] leaders;

    /** Takes all edges to be free, as in a mesh that is not periodic. */
    PeriodicEdges(SurfaceEdges edges) {
        roles = new Role[edges.count()];
        Arrays.fill(roles, Role.FREE);
        leaders = IntStream.range(0, edges.count()).toArray();
    }

    static PeriodicEdges of(Mesh straight, SurfaceEdges edges, BoxSides box, Job job) {
        PeriodicEdges periodic = new PeriodicEdges(edges);
        int[] inSides = IntStream.range(0, edges.count())
                .filter(edge -> box.at(edges.home(edge)) != 0)
                .toArray();
        int[] nodes = Arrays.stream(inSides).map(edges::middle).toArray();
        NearbyPoints middles = new NearbyPoints(straight.coordinates(), nodes, TOLERANCE * edges.greatestLength(), job);
        for (int edge : inSides) {
            int sides = box.at(edges.home(edge));
            int side = Integer.numberOfTrailingZeros(sides);
            int image = middles.nearest(
                    box.image(edges.home(edge), side), TOLERANCE * edges.length(edge), NearbyPoints.NONE);
            if (Integer.bitCount(sides) > 1) {
                periodic.roles[edge] = Role.STRAIGHT;
            } else if (image == NearbyPoints.NONE) {
                periodic.roles[edge] = edges.isRim(edge) ? Role.STRAIGHT : Role.LIFTED;
            } else if (!edges.isRim(edge)) {
                periodic.roles[edge] = Role.STRAIGHT;
            } else if (side % 2 == 1) {
                periodic.roles[edge] = Role.FOLLOWER;
                periodic.leaders[edge] = edges.edgeOf(image);
            }
        }
        return periodic;
    }

    Role role(int edge) {
        return roles[edge];
    }

    /** Returns the edge whose bend an edge takes, which is itself unless it is a follower. */
    int leader(int edge) {
        return leaders[edge];
    }
}
