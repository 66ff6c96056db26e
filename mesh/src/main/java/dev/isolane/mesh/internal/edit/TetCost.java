package dev.isolane.mesh.internal.edit;

/** How little a policy likes a tet. Costs are positive, and infinite for a tet that is flat or inverted. */
public interface TetCost {
    /** Returns the cost of a tet between four nodes, which need not exist. */
    double of(int a, int b, int c, int d);

    /** Returns the cost of one of the mesh's tets. */
    double of(int tet);
}
