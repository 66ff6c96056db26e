package dev.isolane.field.internal;

import dev.isolane.simd.internal.KernelChoice;
import org.jspecify.annotations.Nullable;

/**
 * Tells for each brick of a block whether it lies wholly above or below a level. A brick is four samples along each axis,
 * or fewer at the block's upper ends. One thread's scratch.
 */
final class BrickSides {
    static final int SIDE = 4;

    /** A tape serves the next block too, although rounding makes its bricks a little larger. */
    private static final double SLACK = 1.01;

    private final double level;
    private final BlockEvaluator evaluator;
    private final Block centres = new Block();
    private final double[] reaches = new double[3];
    private @Nullable Tape bounded;
    private @Nullable Tape intervals;

    BrickSides(double level, KernelChoice choice) {
        this.level = level;
        this.evaluator = new BlockEvaluator(choice);
    }

    /** Bounds a tape that {@linkplain IntervalTape#suits suits} over a block whose coordinates rise or fall. */
    void find(Tape tape, Block block) {
        centres.resize(bricksIn(block.count(0)), bricksIn(block.count(1)), bricksIn(block.count(2)));
        boolean outgrown = false;
        for (int axis = 0; axis < 3; axis++) {
            outgrown |= placeCentres(block, axis);
        }
        if (intervals == null || bounded == null || !bounded.isLike(tape) || outgrown) {
            bounded = tape;
            intervals = IntervalTape.of(tape, reaches, level);
        }
        evaluator.evaluate(intervals, centres);
    }

    private static int bricksIn(int samples) {
        return (samples + SIDE - 1) / SIDE;
    }

    /** Tells whether the reach along the axis had to grow. */
    private boolean placeCentres(Block block, int axis) {
        double[] coordinates = block.coordinates(axis);
        double farthest = 0;
        for (int brick = 0; brick < count(axis); brick++) {
            double first = coordinates[SIDE * brick];
            double last = coordinates[Math.min(SIDE * (brick + 1), block.count(axis)) - 1];
            double centre = first + 0.5 * (last - first);
            centres.coordinates(axis)[brick] = centre;
            farthest = Math.max(farthest, Math.max(Math.abs(centre - first), Math.abs(last - centre)));
        }
        boolean outgrown = Math.nextUp(farthest) > reaches[axis];
        reaches[axis] = outgrown ? Math.nextUp(SLACK * farthest) : reaches[axis];
        return outgrown;
    }

    int count(int axis) {
        return centres.count(axis);
    }

    /** Returns a bit for each brick of a row along x that is on one of {@link IntervalTape}'s sides. */
    int row(int j, int k, int side) {
        int bricks = 0;
        for (int i = 0; i < count(0); i++) {
            bricks |= (centres.value(i, j, k) == side ? 1 : 0) << i;
        }
        return bricks;
    }
}
