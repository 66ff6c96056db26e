package dev.isolane.mesh.voxel;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tiling;
import java.io.Serializable;

/**
 * The cells of a voxel mesh, and where the field is sampled for them.
 *
 * @param corners the grid of the mesh's nodes
 * @param sampled the grid on which the field is sampled
 * @param nodeShift what turns an index of the first grid into one of the second
 * @param tiling the tiles of the cells to mesh, which need not be all
 */
record CellLayout(Grid corners, Grid sampled, double nodeShift, Tiling tiling) implements Serializable {
    CellLayout(Grid corners, Grid sampled, double nodeShift) {
        this(corners, sampled, nodeShift, new Tiling(IndexBox.of(corners)));
    }

    /** Returns a cell around each sample. */
    static CellLayout around(Grid samples) {
        Frame frame = samples.frame();
        double shift = -0.5;
        Frame shifted = new Frame(samples.position(shift, shift, shift), frame.stepI(), frame.stepJ(), frame.stepK());
        Grid corners = Grid.of(samples.nodes(0) + 1, samples.nodes(1) + 1, samples.nodes(2) + 1, shifted);
        return new CellLayout(corners, samples, shift);
    }

    double centreShift() {
        return nodeShift + 0.5;
    }

    long cellCount() {
        return tiling.window().cells().count();
    }

    boolean isWhole() {
        return tiling.window().equals(IndexBox.of(corners));
    }

    /** Returns the cells between some nodes. */
    CellLayout within(IndexBox nodes) {
        return new CellLayout(corners, sampled, nodeShift, new Tiling(nodes));
    }

    /** Returns the layer of cells that borders on one side of these. Beyond the grid's bounds it is empty. */
    CellLayout layerBeyond(int side) {
        IndexBox window = tiling.window();
        int axis = side / 2;
        int first = side % 2 == 0 ? window.min(axis) - 1 : window.max(axis);
        int low = Math.max(first, 0);
        int high = Math.min(first + 1, corners.cells(axis));
        return within(window.with(axis, low, high));
    }
}
