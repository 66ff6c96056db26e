package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.lod.BlockId;
import dev.isolane.mesh.lod.BlockLayout;
import dev.isolane.mesh.lod.Neighbours;
import dev.isolane.mesh.lod.Octree;
import java.util.Map;

/** The fields and worlds of the level-of-detail benchmarks, in finest cells. */
public final class Landscapes {
    public static final int BLOCK_SIZE = 32;

    /** A block that all of the fields cut. */
    public static final BlockId BLOCK = new BlockId(1, 0, 0, 0);

    private static final double DETAIL = 2;
    private static final int ROOTS_ACROSS = 4;

    private static final Map<String, String> FORMULAS = Map.of(
            "gyroid",
            "gyroid(40) - 0.1",
            "ball",
            "translate(sphere(38.3), 32, 32, 32)",
            "terrain",
            "z - 30 - 40*noise(x/200, y/200, z/200) - 10*noise(x/50, y/50, z/50, 1)"
                    + " - 4*max(noise(x/14, y/14, z/14, 2) - h/5, 0)",
            "heights",
            "z - 30 - 40*noise(x/200, y/200, 0.5) - 10*noise(x/50, y/50, 0.5, 1)"
                    + " - 4*max(noise(x/14, y/14, 0.5, 2) - h/5, 0)");

    private Landscapes() {}

    public static Field field(String name) {
        return Field.parse(Formulas.named("landscape", name, FORMULAS));
    }

    /** Returns a world of four by four by two roots, centred on the origin. */
    public static BlockLayout world(int levels) {
        double half = ROOTS_ACROSS / 2.0 * (BLOCK_SIZE << (levels - 1));
        return BlockLayout.of(Bounds.of(-half, half, -half, half, -half / 2, half / 2), 1, BLOCK_SIZE, levels);
    }

    /** Returns the tree around a walker on the ground, who has gone this many finest blocks along x. */
    public static Octree treeAfter(BlockLayout layout, int steps) {
        return Octree.around(layout, new Vec3(11 + steps * BLOCK_SIZE, 21, 30), DETAIL);
    }

    /** Returns the layout in which {@link #BLOCK} spans 0 to 64. */
    public static BlockLayout oneBlock() {
        return BlockLayout.of(Bounds.of(0, 64, 0, 64, 0, 64), 1, BLOCK_SIZE, 2);
    }

    public static Neighbours finerOnAllSides() {
        Neighbours neighbours = Neighbours.of(BLOCK);
        for (int step = -1; step <= 1; step += 2) {
            neighbours = neighbours.with(step, 0, 0, 0).with(0, step, 0, 0).with(0, 0, step, 0);
        }
        return neighbours;
    }
}
