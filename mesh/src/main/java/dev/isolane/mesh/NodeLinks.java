package dev.isolane.mesh;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** Finds the elements of each node. */
final class NodeLinks {
    private NodeLinks() {}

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
}
