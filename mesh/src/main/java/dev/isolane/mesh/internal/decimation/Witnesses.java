package dev.isolane.mesh.internal.decimation;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import java.util.Arrays;

/**
 * The first nodes of a surface, each listed with a present triangle that is within the tolerance of it (Klein et al.
 * 1996). A thread changes only the lists of its own zone.
 */
final class Witnesses {
    static final int NONE = -1;

    final SimplexTree firstSurface;

    private final int[] firsts;
    private final int[] nexts;

    Witnesses(EditMesh mesh, SimplexTree firstSurface) {
        this.firstSurface = firstSurface;
        firsts = new int[mesh.facets.slotCount()];
        nexts = new int[mesh.nodeSlotCount()];
        Arrays.fill(firsts, NONE);
        for (int node = 0; node < nexts.length; node++) {
            if (mesh.facets.degree(node) > 0) {
                add(node, mesh.facets.around(node, 0));
            }
        }
    }

    int firstOf(int facet) {
        return firsts[facet];
    }

    int after(int witness) {
        return nexts[witness];
    }

    void clear(int facet) {
        firsts[facet] = NONE;
    }

    void add(int witness, int facet) {
        nexts[witness] = firsts[facet];
        firsts[facet] = witness;
    }
}
