package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Distance;
import dev.isolane.run.internal.Job;
import java.util.concurrent.atomic.DoubleAccumulator;

/** Measures how far two surfaces of triangles lie apart. */
public final class Deviation {
    private static final String STAGE = "measuring the deviation";
    private static final int BLOCK = 1 << 12;

    /** A side of a new triangle is sampled at the ends of so many parts, and its inside as densely. */
    private static final int PARTS = 4;

    /** Leaves room for rounding, so that the result does not depend on which points were skipped. */
    private static final double SURELY = 0.99;

    private Deviation() {}

    /** Returns the greatest distance of an old node from the new surface, or of a sample of that from the old one. */
    public static double between(Mesh before, Mesh after, Job job) {
        if (after.elementCount() == 0) {
            return 0;
        }
        Adjacency users = before.topology(job.execution()).nodeElements();
        double fromNodes = farthest(after, before.nodeCount(), job, (node, farthest) -> {
            if (users.size(node) > 0) {
                farthest.include(before.point(node));
            }
        });
        return Math.max(
                fromNodes,
                farthest(before, after.elementCount(), job, (facet, farthest) -> sample(after, facet, farthest)));
    }

    private static void sample(Mesh mesh, int facet, Farthest farthest) {
        Vec3 corner = mesh.point(mesh.node(facet, 0));
        Vec3 first = mesh.point(mesh.node(facet, 1)).minus(corner).times(1.0 / PARTS);
        Vec3 second = mesh.point(mesh.node(facet, 2)).minus(corner).times(1.0 / PARTS);
        for (int i = 0; i <= PARTS; i++) {
            for (int j = 0; i + j <= PARTS; j++) {
                farthest.include(corner.plus(first.times(i)).plus(second.times(j)));
            }
        }
    }

    private interface Samples {
        void of(int item, Farthest farthest);
    }

    private static double farthest(Mesh from, int items, Job job, Samples samples) {
        SimplexTree tree = SimplexTree.ofTriangles(from.coordinates(), from.connectivity(), Job.UNREPORTED, job);
        DoubleAccumulator greatest = new DoubleAccumulator(Math::max, 0);
        job.forRanges(STAGE, items, BLOCK, (first, end) -> {
            Farthest farthest = new Farthest(tree, greatest.get());
            for (int item = first; item < end; item++) {
                samples.of(item, farthest);
            }
            greatest.accumulate(farthest.distance);
        });
        return greatest.get();
    }

    private static final class Farthest {
        private final SimplexTree tree;
        private final Nearest nearest;
        private double distance;

        Farthest(SimplexTree tree, double known) {
            this.tree = tree;
            this.nearest = new Nearest(tree);
            this.distance = known;
        }

        /** Most points are so near to the last one's triangle that they need no search. */
        void include(Vec3 point) {
            int last = nearest.slot();
            if (last < 0
                    || !Distance.isWithin(
                            SURELY * distance,
                            point,
                            tree.corner(last, 0),
                            tree.corner(last, 1),
                            tree.corner(last, 2))) {
                distance =
                        Math.max(distance, nearest.distance(point.x(), point.y(), point.z(), Double.POSITIVE_INFINITY));
            }
        }
    }
}
