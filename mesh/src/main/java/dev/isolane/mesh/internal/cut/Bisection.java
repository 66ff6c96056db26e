package dev.isolane.mesh.internal.cut;

import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Halves tets at their longest edges. A tet around such an edge that has a longer one is halved first (Rivara 1997), so the
 * lattice keeps its few shapes, with angles from 45 to 120 degrees, and grades by itself.
 */
final class Bisection {
    /** An edge is longer than another beyond rounding if it exceeds this multiple. */
    private static final double LONGER = 1 + 1e-6;

    private final CutMesh cut;
    private final IntArrayList ring = new IntArrayList();

    private record Edge(int from, int to, double length) {}

    private Bisection(CutMesh cut) {
        this.cut = cut;
    }

    /** Tells whether any of the tets could be halved. */
    static boolean halve(CutMesh cut, int[] tets, Job job) {
        Bisection bisection = new Bisection(cut);
        boolean any = false;
        for (Edge edge : Arrays.stream(tets).mapToObj(bisection::longestOf).toList()) {
            job.checkCancelled(Cut.STAGE);
            any |= cut.tets.joins(edge.from, edge.to) && bisection.halve(edge);
        }
        return any;
    }

    private boolean halve(Edge edge) {
        for (Edge longer = longerAround(edge); longer != null; longer = longerAround(edge)) {
            if (!halve(longer)) {
                return false;
            }
        }
        return cut.split(edge.from, edge.to, 0.5) != Simplices.NONE;
    }

    private @Nullable Edge longerAround(Edge edge) {
        int[] ends = cut.mesh.images.ofEdge(edge.from, edge.to);
        for (int at = 0; at < ends.length; at += 2) {
            cut.tets.collect(ends[at], ends[at + 1], ring);
            for (int index = 0; index < ring.size(); index++) {
                Edge longest = longestOf(ring.getInt(index));
                if (longest.length > LONGER * edge.length) {
                    return longest;
                }
            }
        }
        return null;
    }

    private Edge longestOf(int tet) {
        Edge longest = new Edge(Simplices.NONE, Simplices.NONE, 0);
        for (int first = 1; first < 4; first++) {
            for (int second = 0; second < first; second++) {
                double length = cut.length(cut.tets.node(tet, first), cut.tets.node(tet, second));
                if (length > LONGER * longest.length) {
                    longest = new Edge(cut.tets.node(tet, first), cut.tets.node(tet, second), length);
                }
            }
        }
        return longest;
    }
}
