package dev.isolane.mesh.voxel;

import dev.isolane.field.Grid;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.Tiling;

/**
 * The cells of a voxel mesh, and where the field is sampled for them.
 *
 * @param corners the grid of the mesh's nodes
 * @param sampled the grid on which the field is sampled
 * @param nodeShift what turns an index of the first grid into one of the second
 */
record CellLayout(Grid corners, Grid sampled, double nodeShift, Tiling tiling) {
    CellLayout(Grid corners, Grid sampled, double nodeShift) {
        this(corners, sampled, nodeShift, new Tiling(IndexBox.of(corners)));
    }

    double centreShift() {
        return nodeShift + 0.5;
    }

    long cellCount() {
        return IndexBox.of(corners).cells().count();
    }
}
