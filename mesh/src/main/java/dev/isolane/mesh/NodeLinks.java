package dev.isolane.mesh;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Finds the elements and the edge neighbours of each node. */
final class NodeLinks {
    private final Elements elements;
    private final Adjacency nodeElements;
    private final IntArrayList found = new IntArrayList();
    private final Marks neighbours = new Marks();

    private NodeLinks(Elements elements, Adjacency nodeElements) {
        this.elements = elements;
        this.nodeElements = nodeElements;
    }

    static Adjacency elementsOfNodes(Elements elements, int nodeCount, Job job) {
        Buckets buckets = new Buckets(nodeCount);
        int[] lastElement = new int[nodeCount];
        forEachUse(elements, lastElement, job, (node, element) -> buckets.count(node));
        buckets.makeRoom();
        forEachUse(elements, lastElement, job, buckets::add);
        return new Adjacency(buckets.starts(), buckets.items());
    }

    private interface Use {
        void accept(int node, int element);
    }

    /** Hands over each node of each element, once even if the element repeats it. */
    private static void forEachUse(Elements elements, int[] lastElement, Job job, Use use) {
        Arrays.fill(lastElement, -1);
        for (int element = 0; element < elements.count; element++) {
            job.poll(Topology.STAGE, element);
            for (int index = elements.offset(element), end = elements.offset(element + 1); index < end; index++) {
                int node = elements.nodes[index];
                if (lastElement[node] != element) {
                    lastElement[node] = element;
                    use.accept(node, element);
                }
            }
        }
    }

    static Adjacency neighboursOfNodes(Elements elements, Adjacency nodeElements, Job job) {
        int nodeCount = nodeElements.rows();
        int[] offsets = new int[nodeCount + 1];
        int[][] blocks = new int[nodeCount / Topology.BLOCK + 1][];
        job.forEach(Topology.STAGE, blocks.length, () -> new NodeLinks(elements, nodeElements), (links, block) -> {
            links.found.clear();
            int from = block * Topology.BLOCK;
            for (int node = from; node < Math.min(nodeCount, from + Topology.BLOCK); node++) {
                offsets[node + 1] = links.appendNeighbours(node);
            }
            blocks[block] = links.found.toIntArray();
        });
        for (int node = 0; node < nodeCount; node++) {
            if (offsets[node + 1] > Require.MAX_ARRAY_LENGTH - offsets[node]) {
                throw new BadInputException("the mesh has too many edges to index");
            }
            offsets[node + 1] += offsets[node];
        }
        int[] items = new int[offsets[nodeCount]];
        for (int block = 0; block < blocks.length; block++) {
            System.arraycopy(blocks[block], 0, items, offsets[block * Topology.BLOCK], blocks[block].length);
        }
        return new Adjacency(offsets, items);
    }

    private int appendNeighbours(int node) {
        int start = found.size();
        for (int index = nodeElements.start(node); index < nodeElements.end(node); index++) {
            appendNeighboursIn(nodeElements.item(index), node);
        }
        neighbours.clear();
        Arrays.sort(found.elements(), start, found.size());
        return found.size() - start;
    }

    private void appendNeighboursIn(int element, int node) {
        ElementType type = elements.type(element);
        int offset = elements.offset(element);
        for (int corner = 0; corner < type.cornerCount(); corner++) {
            if (elements.nodes[offset + corner] != node) {
                continue;
            }
            for (int other = 0; other < type.cornerCount(); other++) {
                int neighbour = elements.nodes[offset + other];
                if (neighbour != node && type.edgeBetween(corner, other) >= 0 && neighbours.add(neighbour)) {
                    found.add(neighbour);
                }
            }
        }
    }
}
