package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells the creases of a part from the roughness of a scan, which has too many bent edges to keep them all. */
final class Creases {
    private static final int LEAST_EDGES_OF_LINE = 4;
    private static final int LEAST_EDGES_OF_NETWORK = 6;

    /** Facets with no side over this share of the skin's extent may have been sampled on a grid. */
    private static final double FINE = 1.0 / 16;

    /** Creases that branch, end or turn more often than once in so many edges are the stairs of that grid. */
    private static final int LEAST_EDGES_PER_RUN = 8;

    /** A sample close to the level leaves a bump with slivers for sides: no wider than this share of the facets nearby. */
    private static final double SLIVER = 0.01;

    /** A thin plate has such sides too, but spans more than this share of the skin's extent. */
    private static final double SMALL = 0.25;

    private static final int MOST_FACETS_SEEN = 12;

    private final SkinEdges edges;
    private final Adjacency nodeFacets;
    private final IntList candidates;
    private final Mesh lines;
    private final Adjacency nodeLines;
    private final DisjointSets runs;
    private final DisjointSets networks;

    /** Groups some edges into networks, and those into runs, which neither branch nor turn by the feature angle. */
    Creases(SkinEdges edges, IntList candidates, double smoothCosine, Job job) {
        this.edges = edges;
        this.nodeFacets = edges.facets.topology(job.execution()).nodeElements();
        this.candidates = candidates;
        this.lines = edges.asLines(candidates);
        this.nodeLines = lines.topology(job.execution()).nodeElements();
        this.runs = new DisjointSets(candidates.size());
        this.networks = new DisjointSets(candidates.size());
        for (int at = 0; at < 2 * candidates.size(); at++) {
            int node = lines.connectivity()[at];
            int first = nodeLines.item(nodeLines.start(node));
            networks.join(first, at / 2);
            if (nodeLines.size(node) == 2 && !Curves.isKink(lines, nodeLines, node, smoothCosine)) {
                runs.join(first, at / 2);
            }
        }
    }

    /** Returns the edges that border a plane, lie on a run of several, or belong to a network without loose ends. */
    IntArrayList inLines(BitSet flat) {
        BitSet onOutline = new BitSet();
        Arrays.stream(edges.asLines(edges.outlines).connectivity()).forEach(onOutline::set);
        BitSet frayed = new BitSet();
        for (int at = 0; at < 2 * candidates.size(); at++) {
            int node = lines.connectivity()[at];
            if (nodeLines.size(node) == 1 && !onOutline.get(node)) {
                frayed.set(networks.root(at / 2));
            }
        }
        return where(line -> {
            int edge = candidates.getInt(line);
            return flat.get(SkinEdges.facetOf(edge))
                    || flat.get(edges.otherFacetOf(edge))
                    || runs.size(line) >= LEAST_EDGES_OF_LINE
                    || (!frayed.get(networks.root(line)) && networks.size(line) >= LEAST_EDGES_OF_NETWORK);
        });
    }

    /** Returns the edges but those of networks that only show the grid on which the skin was sampled. */
    IntArrayList withoutStairs() {
        if (candidates.isEmpty()) {
            return new IntArrayList();
        }
        int[] runCounts = new int[candidates.size()];
        double[] widths = new double[runCounts.length];
        double[] longestSides = new double[runCounts.length];
        for (int line = 0; line < runCounts.length; line++) {
            int network = networks.root(line);
            runCounts[network] += runs.root(line) == line ? 1 : 0;
            int edge = candidates.getInt(line);
            widths[network] = Math.max(
                    widths[network], Math.min(widthOf(SkinEdges.facetOf(edge)), widthOf(edges.otherFacetOf(edge))));
            longestSides[network] = Math.max(longestSides[network], longestSideNear(line));
        }
        double extent = edges.box().extent().length();
        return where(line -> {
            int network = networks.root(line);
            boolean jagged = networks.size(line) < LEAST_EDGES_PER_RUN * runCounts[network];
            boolean ofSlivers = widths[network] < SLIVER * longestSides[network];
            return !jagged || longestSides[network] > (ofSlivers ? SMALL : FINE) * extent;
        });
    }

    /** Looks at a few facets at each end, since the hub of a fan has thousands. */
    private double longestSideNear(int line) {
        double longest = 0;
        for (int end = 0; end < 2; end++) {
            int node = lines.node(line, end);
            int last = Math.min(nodeFacets.end(node), nodeFacets.start(node) + MOST_FACETS_SEEN);
            for (int index = nodeFacets.start(node); index < last; index++) {
                for (int corner = 0; corner < 3; corner++) {
                    longest = Math.max(longest, lengthOf(node, edges.facets.node(nodeFacets.item(index), corner)));
                }
            }
        }
        return longest;
    }

    private double widthOf(int facet) {
        Mesh facets = edges.facets;
        double sides = lengthOf(facets.node(facet, 0), facets.node(facet, 1))
                + lengthOf(facets.node(facet, 0), facets.node(facet, 2));
        return FacetNormals.of(facets, facet, facets.coordinates()).length() / sides;
    }

    private double lengthOf(int from, int to) {
        return Xyz.step(lines.coordinates(), from, to).length();
    }

    private IntArrayList where(IntPredicate wanted) {
        return IntArrayList.toList(
                IntStream.range(0, candidates.size()).filter(wanted).map(candidates::getInt));
    }
}
