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
    private static final int SIDE_SHIFT = Integer.numberOfTrailingZeros(SIDE);
    private static final int BRICK_SHIFT = 3 * SIDE_SHIFT;
    private static final long ROW_BITS = (1 << SIDE) - 1;
    private static final int BATCH = 4 * VOLUME;

    /** The most bricks along an axis. Bricks are numbered as in a block of that size. */
    private static final int MOST = Long.SIZE / SIDE;

    /** Stands for the start of a brick that has no values yet. */
    private static final int ABSENT = 0;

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

    private int[] undecided = new int[0];
    private int undecidedCount;

    /** For each brick, where its values start. Those of the batch come last, and are not evaluated yet. */
    private int[] starts = new int[0];

    private double[] values = new double[0];
    private int evaluatedEnd;
    private int pointsInBatch;
    private int blocksToSkip;

    public Bricks(double level, KernelChoice choice) {
        this.level = level;
        this.choice = choice;
        this.sides = new BrickSides(level, choice);
        this.machine = new Machine(choice);
    }

    /**
     * Moves to a block of at most 64 samples a side, of which only the coordinates are used.
     *
     * @param denseCost what a sample would cost if the whole block were evaluated
     * @return false if that is cheaper, in which case nothing is loaded
     */
    public boolean load(Tape tape, Block block, long denseCost) {
        if (denseCost < OVERHEAD || !IntervalTape.suits(tape)) {
            return false;
        }
        if (blocksToSkip > 0) {
            blocksToSkip--;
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
        if (starts.length == 0) {
            starts = new int[MOST * MOST * MOST];
            undecided = new int[starts.length];
            patterns = new double[3][MOST * VOLUME];
        }
        undecidedCount = 0;
        for (int k = 0; k < sides.count(2); k++) {
            for (int j = 0; j < sides.count(1); j++) {
                for (int rest = sides.row(j, k, IntervalTape.UNDECIDED); rest != 0; rest &= rest - 1) {
                    undecided[undecidedCount++] = (k * MOST + j) * MOST + Integer.numberOfTrailingZeros(rest);
                }
            }
        }
    }

    private void evaluateUndecided(Program own, Block block) {
        Arrays.fill(starts, 0, sides.count(2) * MOST * MOST, ABSENT);
        evaluatedEnd = ABSENT + VOLUME;
        reserve(VOLUME * undecidedCount);
        machine.load(own, BATCH);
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
                // Runs of one coordinate lie four runs apart.
                int inRun = other & (run - 1);
                pattern[start + SIDE * (other - inRun) + inRun] = coordinate;
            }
        }
    }

    /** Returns where the value of a sample of the block belongs. */
    public static int placeOf(int i, int j, int k) {
        int brick = ((k >> SIDE_SHIFT) * MOST + (j >> SIDE_SHIFT)) * MOST + (i >> SIDE_SHIFT);
        return brick * VOLUME + (j & (SIDE - 1)) * SHEET + (k & (SIDE - 1)) * SIDE + (i & (SIDE - 1));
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
        boolean allThere = true;
        for (int position = 0; position < count; position++) {
            int start = starts[places[position] >> BRICK_SHIFT];
            out[position] = values[start + (places[position] & (VOLUME - 1))];
            allThere &= start != ABSENT;
        }
        return allThere;
    }

    public double valueAt(int place) {
        request(place);
        flush();
        return values[starts[place >> BRICK_SHIFT] + (place & (VOLUME - 1))];
    }

    private void request(int place) {
        if (starts[place >> BRICK_SHIFT] == ABSENT) {
            addToBatch(place >> BRICK_SHIFT);
        }
    }

    private static int indexOf(int brick, int axis) {
        return axis == 0 ? brick % MOST : axis == 1 ? brick / MOST % MOST : brick / MOST / MOST;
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
        starts[brick] = evaluatedEnd + pointsInBatch;
        pointsInBatch += length;
        if (pointsInBatch + VOLUME > BATCH) {
            flush();
        }
    }

    private void flush() {
        if (pointsInBatch == 0) {
            return;
        }
        Program own = Objects.requireNonNull(program);
        machine.resize(pointsInBatch, 1, 1);
        machine.runLayer(own, 0);
        reserve(pointsInBatch);
        System.arraycopy(machine.register(own.results[0]), 0, values, evaluatedEnd, pointsInBatch);
        evaluatedEnd += pointsInBatch;
        pointsInBatch = 0;
    }

    /** A comparison reads a whole brick's values, also from a shorter last one. */
    private void reserve(int more) {
        if (values.length < evaluatedEnd + more + VOLUME) {
            values = Arrays.copyOf(values, 2 * (evaluatedEnd + more + VOLUME));
        }
    }

    /** Writes a word for each row of the block, y fastest, with a bit for each sample at or beyond the level on one side. */
    public void findReaching(boolean above, long[] rows) {
        for (int k = 0; k < sides.count(2); k++) {
            for (int j = 0; j < sides.count(1); j++) {
                fillRows(j, k, sides.row(j, k, above ? IntervalTape.ABOVE : IntervalTape.BELOW), rows);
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
                addBits(brick, kernels.between(values, starts[brick], low, high), rows);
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
