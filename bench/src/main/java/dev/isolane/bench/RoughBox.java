package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.TetSplitter;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.util.SplittableRandom;

/** A box of 50 by 50 by 30 cells whose nodes are jittered within its shape, so that every node has a move to try. */
public final class RoughBox {
    private static final int[] CELLS = {50, 50, 30};
    private static final double JITTER = 0.2;

    private RoughBox() {}

    /** Returns 75,000 hexes. */
    public static Mesh hexes() {
        return jittered(regularHexes());
    }

    /** Returns 450,000 tets. */
    public static Mesh tets() {
        return jittered(TetSplitter.defaults().split(regularHexes()).mesh());
    }

    private static Mesh regularHexes() {
        return VoxelMesher.on(Grid.of(Bounds.of(0, CELLS[0], 0, CELLS[1], 0, CELLS[2]), 1))
                .mesh(Field.constant(-1));
    }

    private static Mesh jittered(Mesh mesh) {
        SplittableRandom random = new SplittableRandom(1);
        double[] xyz = mesh.coordinates().clone();
        for (int at = 0; at < xyz.length; at++) {
            if (xyz[at] > 0 && xyz[at] < CELLS[at % 3]) {
                xyz[at] += random.nextDouble(-JITTER, JITTER);
            }
        }
        return mesh.withCoordinates(xyz);
    }
}
