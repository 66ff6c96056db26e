package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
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

    /** A skin with no edge over this share of its extent may have been sampled on a grid. */
    private static final double FINE = 1.0 / 16;

    /** Creases that branch, end or turn more often than once in so many edges are the stairs of that grid. */
    private static final int LEAST_EDGES_PER_RUN = 8;

    private final SkinEdges edges;
    private final IntList candidates;
    private final Mesh lines;
    private final Adjacency nodeLines;
    private final DisjointSets runs;
    private final DisjointSets networks;

    /** Groups some edges into networks, and those into runs, which neither branch nor turn by the feature angle. */
    Creases(SkinEdges edges, IntList candidates, double smoothCosine, Job job) {
        this.edges = edges;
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
        if (candidates.isEmpty() || !isFine(edges.facets)) {
            return where(line -> true);
        }
        int[] runCounts = new int[candidates.size()];
        for (int line = 0; line < runCounts.length; line++) {
            runCounts[networks.root(line)] += runs.root(line) == line ? 1 : 0;
        }
        return where(line -> networks.size(line) >= LEAST_EDGES_PER_RUN * runCounts[networks.root(line)]);
    }

    private static boolean isFine(Mesh facets) {
        double[] xyz = facets.coordinates();
        double longest =
                FINE * Xyz.boundsOf(xyz, facets.connectivity()).extent().length();
        for (int facet = 0; facet < facets.elementCount(); facet++) {
            for (int corner = 1; corner < 3; corner++) {
                Vec3 side = Xyz.step(xyz, facets.node(facet, 0), facets.node(facet, corner));
                if (side.dot(side) > longest * longest) {
                    return false;
                }
            }
        }
        return true;
    }

    private IntArrayList where(IntPredicate wanted) {
        return IntArrayList.toList(
                IntStream.range(0, candidates.size()).filter(wanted).map(candidates::getInt));
    }
}
