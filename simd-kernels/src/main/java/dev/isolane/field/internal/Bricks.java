package dev.isolane.field.internal;

import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.KernelChoice;
import dev.isolane.simd.internal.OutOfLine;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field's values over a block, where a sample is so dear that it pays to bound small bricks first. Those that may
 * meet the level are evaluated at once, and the others when asked for. One thread's scratch.
 *
 * <p>A brick's values lie together, x fastest, then z, then y, since tiles end in bricks with a single row along y.
 */
public final class Bricks {
    private static final int SIDE = BrickSides.SIDE;
    private static final int SHEET = SIDE * SIDE;
    private static final int VOLUME = SIDE * SHEET;
    private static final int BRICK_SHIFT = 6;
    private static final long ROW_BITS = (1 << SIDE) - 1;
    private static final int BRICKS_PER_BATCH = 4;

    /** The most bricks along x, and along y and z. Bricks are numbered as in a block of that size. */
    private static final int WIDTH = Long.SIZE / SIDE;

    private static final int DEPTH = 8;

    /** What a sample costs in a brick beyond its program, in simple lane operations. */
    private static final int OVERHEAD = 16;

    /** Bounding a block costs about as much as evaluating this share of its bricks. */
    private static final double BOUNDING_SHARE = 0.15;

    /** After a block on which bounding did not pay, so many more go without it. */
    private static final int PAUSE = 3;

    private final double level;
    private final KernelChoice choice;
    private final BrickSides sides;
    private final Machine machine;
    private @Nullable Program program;
    private final int[] counts = new int[3];

    /** For each axis, each brick's coordinates in the order of its values. */
    private double[][] patterns = new double[3][0];

    private double[] values = new double[0];
    private final int[] undecided = new int[WIDTH * DEPTH * DEPTH];
    private int undecidedCount;

    /** The bricks that are evaluated, or wait in the batch. */
    private final boolean[] taken = new boolean[WIDTH * DEPTH * DEPTH];

    private final int[] batch = new int[BRICKS_PER_BATCH];
    private int blocksToSkip;
    private int bricksInBatch;
    private int pointsInBatch;

    public Bricks(double level, KernelChoice choice) {
        this.level = level;
        this.choice = choice;
        this.sides = new BrickSides(level, choice);
        this.machine = new Machine(choice);
    }

    /**
     * Moves to a block of at most 64 by 32 by 32 samples, of which only the coordinates are used.
     *
     * @param denseCost what a sample would cost if the whole block were evaluated
     * @return false if that is cheaper, in which case nothing is loaded
     */
    public boolean load(Tape tape, Block block, long denseCost) {
        if (denseCost < OVERHEAD || !Enclosure.suits(tape) || blocksToSkip-- > 0) {
            return false;
        }
        Program own = Program.reusing(program, tape, false);
        program = own;
        double affordableShare = (double) denseCost / (own.cost(choice) + OVERHEAD);
        if (affordableShare < 2 * BOUNDING_SHARE) {
            return false;
        }
        sides.find(tape, block);
        listUndecided();
        double share = (double) undecidedCount / (sides.count(0) * sides.count(1) * sides.count(2));
        blocksToSkip = share + BOUNDING_SHARE > affordableShare ? PAUSE : 0;
        if (share > affordableShare) {
            return false;
        }
        evaluateUndecided(own, block);
        return true;
    }

    private void listUndecided() {
        undecidedCount = 0;
        for (int k = 0; k < sides.count(2); k++) {
            for (int j = 0; j < sides.count(1); j++) {
                for (int rest = sides.row(j, k, Enclosure.UNDECIDED); rest != 0; rest &= rest - 1) {
                    undecided[undecidedCount++] = (k * DEPTH + j) * WIDTH + Integer.numberOfTrailingZeros(rest);
                }
            }
        }
    }

    private void evaluateUndecided(Program own, Block block) {
        if (values.length == 0) {
            values = new double[taken.length * VOLUME];
            patterns = new double[3][WIDTH * VOLUME];
        }
        Arrays.fill(taken, false);
        machine.load(own, BRICKS_PER_BATCH * VOLUME);
        fillPatterns(block, 0, 1);
        fillPatterns(block, 1, SHEET);
        fillPatterns(block, 2, SIDE);
        for (int position = 0; position < undecidedCount; position++) {
            addToBatch(undecided[position]);
        }
        flush();
    }

    /** Each coordinate stands so many times in a run. A brick that the block cuts short repeats the last one. */
    private void fillPatterns(Block block, int axis, int run) {
        counts[axis] = block.count(axis);
        double[] pattern = patterns[axis];
        for (int index = 0; index < SIDE * sides.count(axis); index++) {
            double coordinate = block.coordinates(axis)[Math.min(index, counts[axis] - 1)];
            int start = index / SIDE * VOLUME + index % SIDE * run;
            for (int other = 0; other < SHEET; other++) {
                pattern[start + SIDE * (other & -run) + (other & (run - 1))] = coordinate;
            }
        }
    }

    /** Returns where the value of a sample of the block belongs. */
    public static int placeOf(int i, int j, int k) {
        int brick = ((k >> 2) * DEPTH + (j >> 2)) * WIDTH + (i >> 2);
        return brick * VOLUME + (j & 3) * SHEET + (k & 3) * SIDE + (i & 3);
    }

    /** Writes the values at some places, and evaluates the bricks that this takes. */
    public void read(int[] places, int count, double[] out) {
        if (!copyAndCheck(places, count, out)) {
            for (int position = 0; position < count; position++) {
                request(places[position]);
            }
            flush();
            copyAndCheck(places, count, out);
        }
    }

    /** Tells whether all values were there. */
    private boolean copyAndCheck(int[] places, int count, double[] out) {
        boolean allTaken = true;
        for (int position = 0; position < count; position++) {
            out[position] = values[places[position]];
            allTaken &= taken[places[position] >> BRICK_SHIFT];
        }
        return allTaken;
    }

    public double valueAt(int place) {
        request(place);
        flush();
        return values[place];
    }

    private void request(int place) {
        if (!taken[place >> BRICK_SHIFT]) {
            addToBatch(place >> BRICK_SHIFT);
        }
    }

    private static int indexOf(int brick, int axis) {
        return axis == 0 ? brick % WIDTH : axis == 1 ? brick / WIDTH % DEPTH : brick / WIDTH / DEPTH;
    }

    /** Returns how many samples of the block a brick has along an axis. */
    private int extentOf(int brick, int axis) {
        return Math.min(SIDE, counts[axis] - SIDE * indexOf(brick, axis));
    }

    private void addToBatch(int brick) {
        int length = SHEET * extentOf(brick, 1);
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(
                    patterns[axis], indexOf(brick, axis) * VOLUME, machine.register(axis), pointsInBatch, length);
        }
        taken[brick] = true;
        batch[bricksInBatch++] = brick;
        pointsInBatch += length;
        if (bricksInBatch == BRICKS_PER_BATCH) {
            flush();
        }
    }

    private void flush() {
        if (bricksInBatch == 0) {
            return;
        }
        Program own = Objects.requireNonNull(program);
        machine.resize(pointsInBatch, 1, 1);
        machine.runLayer(own, 0);
        int start = 0;
        for (int position = 0; position < bricksInBatch; position++) {
            int length = SHEET * extentOf(batch[position], 1);
            System.arraycopy(machine.register(own.results[0]), start, values, batch[position] * VOLUME, length);
            start += length;
        }
        bricksInBatch = 0;
        pointsInBatch = 0;
    }

    /** Writes a word for each row of the block, y fastest, with a bit for each sample at or beyond the level on one side. */
    public void findReaching(boolean above, long[] rows) {
        for (int k = 0; k < sides.count(2); k++) {
            for (int j = 0; j < sides.count(1); j++) {
                fillRows(j, k, sides.row(j, k, above ? Enclosure.ABOVE : Enclosure.BELOW), rows);
            }
        }
        addUndecidedBetween(above ? level : Double.NEGATIVE_INFINITY, above ? Double.POSITIVE_INFINITY : level, rows);
    }

    /** The same for the samples on the level. */
    public void findOnLevel(long[] rows) {
        Arrays.fill(rows, 0, counts[1] * counts[2], 0);
        addUndecidedBetween(level, level, rows);
    }

    private void fillRows(int brickJ, int brickK, int bricks, long[] rows) {
        long samples = 0;
        for (int rest = bricks; rest != 0; rest &= rest - 1) {
            samples |= ROW_BITS << (SIDE * Integer.numberOfTrailingZeros(rest));
        }
        samples &= -1L >>> (Long.SIZE - counts[0]);
        for (int k = SIDE * brickK; k < Math.min(SIDE * (brickK + 1), counts[2]); k++) {
            for (int j = SIDE * brickJ; j < Math.min(SIDE * (brickJ + 1), counts[1]); j++) {
                rows[k * counts[1] + j] = samples;
            }
        }
    }

    private void addUndecidedBetween(double low, double high, long[] rows) {
        FieldKernels kernels = FieldKernels.TWINS.select(choice, (long) OVERHEAD * VOLUME * undecidedCount);
        OutOfLine.run(() -> {
            for (int position = 0; position < undecidedCount; position++) {
                int brick = undecided[position];
                addBits(brick, kernels.between(values, brick * VOLUME, low, high), rows);
            }
        });
    }

    private void addBits(int brick, long bits, long[] rows) {
        int rowsInLayer = counts[1];
        int first = SIDE * (indexOf(brick, 2) * rowsInLayer + indexOf(brick, 1));
        int shift = SIDE * indexOf(brick, 0);
        long present = ROW_BITS >>> (SIDE - extentOf(brick, 0));
        int sheets = extentOf(brick, 1);
        int layers = extentOf(brick, 2);
        for (int line = 0; line < SHEET; line++) {
            int j = line / SIDE;
            int k = line % SIDE;
            if (j < sheets && k < layers) {
                rows[first + k * rowsInLayer + j] |= (bits >>> (SIDE * line) & present) << shift;
            }
        }
    }
}
