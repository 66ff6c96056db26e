package dev.isolane.mesh.convert;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The elements of a new mesh, whose types are known first and whose nodes are then added in order. */
final class MeshAssembly {
    private static final int REPORT_INTERVAL = 1 << 16;

    private final ElementType[] types;
    private final int[] nodes;
    private final Job job;
    private final String stage;
    private int filled;

    MeshAssembly(int count, IntFunction<ElementType> typeOf, Job job, String stage) {
        this.types = new ElementType[count];
        Arrays.setAll(types, typeOf);
        this.nodes = new int
                [indexable(
                        Arrays.stream(types).mapToLong(ElementType::nodeCount).sum())];
        this.job = job;
        this.stage = stage;
    }

    /** Checks the length of an array of the new mesh. */
    static int indexable(long length) {
        if (length > Require.MAX_ARRAY_LENGTH) {
            throw new BadInputException(
                    "the result is too large to index: it needs an array of " + length + " numbers");
        }
        return (int) length;
    }

    void add(int node) {
        nodes[filled] = node;
        advance(1);
    }

    void addFirstNodes(Mesh mesh, int element, int count) {
        System.arraycopy(mesh.connectivity(), mesh.offset(element), nodes, filled, count);
        advance(count);
    }

    private void advance(int added) {
        filled += added;
        if (filled % REPORT_INTERVAL < added || filled == nodes.length) {
            job.advance(stage, (double) filled / nodes.length);
        }
    }

    boolean[] usedNodes(int nodeCount) {
        boolean[] used = new boolean[nodeCount];
        for (int node : nodes) {
            used[node] = true;
        }
        return used;
    }

    Mesh on(double[] coordinates) {
        return Mesh.of(coordinates, types, nodes);
    }

    /** Returns the mesh on just those nodes of the source that it uses, with their data and sets. */
    Mesh onUsedNodesOf(Mesh source) {
        boolean[] used = usedNodes(source.nodeCount());
        return onNodesOf(source, Lineage.keeping(used.length, node -> used[node]));
    }

    /** Returns the mesh on the kept nodes of the source, with their data and sets. Renumbers the nodes in place. */
    Mesh onNodesOf(Mesh source, Lineage kept) {
        Arrays.setAll(nodes, index -> kept.firstChild(nodes[index]));
        return kept.carryNodes(
                source,
                on(DataArray.of(3, source.coordinates()).select(kept.parents()).doubles()));
    }
}
