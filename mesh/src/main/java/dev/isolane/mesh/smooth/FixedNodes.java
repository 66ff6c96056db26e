package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import java.util.BitSet;
import java.util.List;

/** Finds the nodes that a user holds, by number or by set. */
final class FixedNodes {
    private FixedNodes() {}

    static BitSet of(Mesh mesh, int[] nodes, List<String> sets) {
        BitSet fixed = new BitSet(mesh.nodeCount());
        for (int node : nodes) {
            if (node < 0 || node >= mesh.nodeCount()) {
                throw new BadInputException(
                        "cannot fix node " + node + ": the mesh has " + mesh.nodeCount() + " nodes");
            }
            fixed.set(node);
        }
        for (String name : sets) {
            int[] members = mesh.nodeSets().get(name);
            if (members == null) {
                throw new BadInputException("the mesh has no node set '" + name + "' to fix; it has "
                        + (mesh.nodeSets().isEmpty() ? "none" : mesh.nodeSets().keySet()));
            }
            for (int node : members) {
                fixed.set(node);
            }
        }
        return fixed;
    }
}
