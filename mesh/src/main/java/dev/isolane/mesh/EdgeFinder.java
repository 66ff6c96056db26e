package dev.isolane.mesh;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.Arrays;

/** Finds the distinct edges. Each element's edges are put into buckets by their lower node, and each bucket is thinned. */
final class EdgeFinder {
    private EdgeFinder() {}

    static Edges find(Elements elements, int nodeCount, Job job) {
        Buckets higherEnds = higherEnds(elements, nodeCount, job);
        int[] firstOfNode = new int[nodeCount + 1];
        int blocks = nodeCount / Topology.BLOCK + 1;
        job.forEach(Topology.STAGE, blocks, () -> new byte[nodeCount], (seen, block) -> {
            int from = block * Topology.BLOCK;
            for (int node = from; node < Math.min(nodeCount, from + Topology.BLOCK); node++) {
                firstOfNode[node + 1] = keepDistinct(higherEnds, node, seen);
            }
        });
        for (int node = 0; node < nodeCount; node++) {
            firstOfNode[node + 1] += firstOfNode[node];
        }
        int[] lower = new int[firstOfNode[nodeCount]];
        int[] higher = new int[lower.length];
        job.forRanges(Job.UNREPORTED, nodeCount, Topology.BLOCK, (from, to) -> {
            for (int node = from; node < to; node++) {
                int first = firstOfNode[node];
                int end = firstOfNode[node + 1];
                Arrays.fill(lower, first, end, node);
                System.arraycopy(higherEnds.items(), higherEnds.start(node), higher, first, end - first);
            }
        });
        return new Edges(firstOfNode, lower, higher);
    }

    private static Buckets higherEnds(Elements elements, int nodeCount, Job job) {
        Buckets buckets = new Buckets(nodeCount);
        long uses = 0;
        for (int element = 0; element < elements.count; element++) {
            job.poll(Topology.STAGE, element);
            int offset = elements.offset(element);
            for (int[] edge : elements.type(element).edgeCorners()) {
                buckets.count(Math.min(elements.nodes[offset + edge[0]], elements.nodes[offset + edge[1]]));
                uses++;
            }
        }
        if (uses > Require.MAX_ARRAY_LENGTH) {
            throw new BadInputException("the mesh has too many edges to index");
        }
        buckets.makeRoom();
        for (int element = 0; element < elements.count; element++) {
            job.poll(Topology.STAGE, element);
            int offset = elements.offset(element);
            for (int[] edge : elements.type(element).edgeCorners()) {
                int one = elements.nodes[offset + edge[0]];
                int other = elements.nodes[offset + edge[1]];
                buckets.add(Math.min(one, other), Math.max(one, other));
            }
        }
        return buckets;
    }

    /**
     * Sorts the distinct other nodes to the front of a node's bucket, and returns their number.
     *
     * @param seen zeros, which stand in for a branch that could not be predicted
     */
    private static int keepDistinct(Buckets buckets, int node, byte[] seen) {
        int[] ends = buckets.items();
        int first = buckets.start(node);
        int filled = first;
        seen[node] = 1;
        for (int index = first; index < buckets.end(node); index++) {
            int end = ends[index];
            ends[filled] = end;
            filled += 1 - seen[end];
            seen[end] = 1;
        }
        seen[node] = 0;
        for (int index = first; index < filled; index++) {
            seen[ends[index]] = 0;
        }
        Arrays.sort(ends, first, filled);
        return filled - first;
    }
}
