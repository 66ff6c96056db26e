package dev.isolane.mesh.lod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.run.BadInputException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OctreeTest {
    private static final Bounds WORLD = Bounds.of(0, 64, 0, 64, 0, 32);

    static double gap(Bounds box, Bounds other) {
        double[] gaps = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            gaps[axis] = Math.max(
                    0,
                    Math.max(
                            box.min().get(axis) - other.max().get(axis),
                            other.min().get(axis) - box.max().get(axis)));
        }
        return new Vec3(gaps[0], gaps[1], gaps[2]).length();
    }

    @Test
    void blocksFillTheRootsAndKnowTheirNeighbours() {
        BlockLayout layout = BlockLayout.of(WORLD, 1, 2, 5);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 6; trial++) {
            Octree tree = Worlds.randomTree(layout, random);
            assertThat(tree.blocks().stream()
                            .mapToLong(block -> 8L << (3 * block.level()))
                            .sum())
                    .isEqualTo(64 * 64 * 32);
            for (BlockId block : tree.blocks()) {
                Neighbours neighbours = tree.neighbours(block);
                assertThat(neighbours.seams()).isEqualTo(tree.seams(block));
                tree.blocks().forEach(other -> checkPair(layout, neighbours, other));
            }
        }
    }

    private static void checkPair(BlockLayout layout, Neighbours neighbours, BlockId other) {
        Bounds box = layout.boundsOf(neighbours.block());
        Bounds otherBox = layout.boundsOf(other);
        if (gap(box, otherBox) == 0 && !other.equals(neighbours.block())) {
            int[] steps = new int[3];
            for (int axis = 0; axis < 3; axis++) {
                steps[axis] = otherBox.min().get(axis) == box.max().get(axis)
                        ? 1
                        : otherBox.max().get(axis) == box.min().get(axis) ? -1 : 0;
            }
            assertThat(neighbours.level(steps[0], steps[1], steps[2])).isEqualTo(other.level());
            assertThat(Math.abs(other.level() - neighbours.block().level())).isLessThan(2);
        }
    }

    @Test
    void aBlockSplitsExactlyWhileTheFocusIsNearerThanTheDetailAllows() {
        BlockLayout layout = BlockLayout.of(WORLD, 1, 2, 4);
        Vec3 focus = new Vec3(20, 41.5, -1);
        Bounds point = new Bounds(focus, focus);
        // With this much detail the tree is balanced by itself.
        for (BlockId block : Octree.around(layout, focus, 2).blocks()) {
            double reach = 2 * 2 * layout.spacing(block.level());
            assertThat(block.level() == 0 || gap(layout.boundsOf(block), point) >= reach)
                    .isTrue();
            assertThat(block.level() == 3 || gap(layout.boundsOf(block.parent()), point) < 2 * reach)
                    .isTrue();
        }
        assertThat(Octree.around(layout, new Vec3(5, 5, 5), 0).blocks()).hasSize(4 * 4 * 2);
    }

    @Test
    void rootsCoverTheBoundsAndRoundingAddsNone() {
        BlockLayout rounded = BlockLayout.of(Bounds.of(100000, 100012.8, 0, 12.9, 0, 1), 0.1, 8, 4);
        assertThat(Octree.of(rounded, block -> false).blocks()).hasSize(2 * 3);
    }

    @Test
    void badSettingsAreRefusedWithTheirValue() {
        BlockLayout layout = BlockLayout.of(WORLD, 1, 2, 4);
        assertRefused(() -> BlockLayout.of(WORLD, 1, 7, 3), "halved, not 7");
        assertRefused(() -> BlockLayout.of(WORLD, 1, 0, 3), "not 0");
        assertRefused(() -> BlockLayout.of(WORLD, 1, 8, 0), "levels must be from 1 to 30, not 0");
        assertRefused(() -> BlockLayout.of(WORLD, -1, 8, 2), "not -1.0");
        assertRefused(() -> Octree.around(layout, Vec3.ZERO, -2), "not -2.0");
        assertRefused(() -> Octree.around(layout, new Vec3(0, Double.NaN, 0), 1), "NaN");
        assertRefused(() -> Octree.around(BlockLayout.of(WORLD, 1e-4, 8, 2), Vec3.ZERO, 1), "cell size 1.0E-4");
        assertRefused(() -> Octree.around(layout, Vec3.ZERO, 1).neighbours(new BlockId(3, 0, 0, 0)), "level=3");
        assertRefused(() -> Neighbours.of(new BlockId(3, 0, 0, 0)).with(1, 0, -1, 1), "from 2 to 4, not 1");
        assertRefused(() -> Neighbours.of(new BlockId(3, 0, 0, 0)).with(1, 0, 0, 5), "not 5");
        assertRefused(() -> Neighbours.of(new BlockId(0, 0, 0, 0)).with(1, 0, 0, -1), "not -1");
        assertRefused(() -> Neighbours.of(new BlockId(1, 0, 0, 0)).with(2, 0, 0, 1), "(2, 0, 0)");
    }

    static void assertRefused(Runnable call, String words) {
        assertThatThrownBy(call::run).isInstanceOf(BadInputException.class).hasMessageContaining(words);
    }
}
