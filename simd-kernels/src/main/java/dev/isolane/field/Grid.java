package dev.isolane.field;

import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in rows, columns and layers, placed by an affine frame. Axes are numbered 0, 1 and 2.
 *
 * <p>A grid made from bounds has its outer nodes exactly on them. An axis has at most {@value #MAX_NODES} nodes, so
 * that three indices fit one {@code long}. Grids are immutable, and equal if they were made alike.
 */
public final class Grid implements Serializable {
    /** The most nodes along one axis. */
    public static final int MAX_NODES = 1_000_000;

    private static final long serialVersionUID = 1L;

    /** Crossings keep a thousandth of a cell apart, which must be several steps of a double. */
    private static final double LEAST_ULPS_PER_CELL = 16_384;

    private final int[] nodes;
    private final Frame frame;
    private final @Nullable Bounds exactBounds;

    private Grid(int[] nodes, Frame frame, @Nullable Bounds exactBounds) {
        this.nodes = nodes;
        this.frame = frame;
        this.exactBounds = exactBounds;
        requireResolvable();
    }

    /** Returns the grid that fills the bounds with cells of about this size. */
    public static Grid of(Bounds bounds, double cellSize) {
        return of(bounds, new Vec3(cellSize, cellSize, cellSize));
    }

    /** Returns the grid with {@code max(1, rint(extent / cellSize))} equal cells along each axis of the bounds. */
    public static Grid of(Bounds bounds, Vec3 cellSize) {
        Vec3 extent = bounds.extent();
        int[] nodes = nodesAlong(extent, cellSize);
        Vec3 spacing = new Vec3(extent.x() / (nodes[0] - 1), extent.y() / (nodes[1] - 1), extent.z() / (nodes[2] - 1));
        return new Grid(nodes, Frame.of(bounds.min(), spacing), bounds);
    }

    /** Returns the grid with these numbers of nodes. */
    public static Grid of(int nodesI, int nodesJ, int nodesK, Frame frame) {
        int[] nodes = {nodesI, nodesJ, nodesK};
        for (int count : nodes) {
            if (count < 1 || count > MAX_NODES) {
                throw new BadInputException("a grid has 1 to " + MAX_NODES + " nodes along an axis, not " + count);
            }
        }
        return new Grid(nodes, frame, null);
    }

    private static int[] nodesAlong(Vec3 extent, Vec3 cellSize) {
        int[] nodes = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double size = Require.positive("the cell size", cellSize.get(axis));
            if (extent.get(axis) == 0) {
                throw new BadInputException("the bounds have no extent along " + "xyz".charAt(axis));
            }
            double cells = Math.max(1, Math.rint(extent.get(axis) / size));
            if (cells >= MAX_NODES) {
                throw new BadInputException("the cell size " + size + " is too small: it gives " + cells
                        + " cells along " + "xyz".charAt(axis) + ", and the most is " + (MAX_NODES - 1));
            }
            nodes[axis] = (int) cells + 1;
        }
        return nodes;
    }

    private void requireResolvable() {
        Bounds bounds = bounds();
        for (int axis = 0; axis < 3; axis++) {
            double farthest = Math.max(
                    Math.abs(bounds.min().get(axis)), Math.abs(bounds.max().get(axis)));
            double size = frame.step(axis).length();
            if (size < LEAST_ULPS_PER_CELL * Math.ulp(farthest)) {
                throw new BadInputException("the cell size " + size + " is too small for coordinates near " + farthest
                        + ": move the model towards the origin");
            }
        }
    }

    /** Returns the grid that fills the same box with cells of about this size on every axis. */
    public Grid resampled(double cellSize) {
        return resampled(new Vec3(cellSize, cellSize, cellSize));
    }

    /** Returns the grid that fills the same box, oblique or not, with cells of about this size along its own axes. */
    public Grid resampled(Vec3 cellSize) {
        if (exactBounds != null) {
            return of(exactBounds, cellSize);
        }
        Vec3[] sides = new Vec3[3];
        for (int axis = 0; axis < 3; axis++) {
            if (cells(axis) == 0) {
                throw new BadInputException("a single slice of " + this + " has no thickness to fill with other cells");
            }
            sides[axis] = frame.step(axis).times(cells(axis));
        }
        int[] counts = nodesAlong(new Vec3(sides[0].length(), sides[1].length(), sides[2].length()), cellSize);
        for (int axis = 0; axis < 3; axis++) {
            sides[axis] = sides[axis].times(1.0 / (counts[axis] - 1));
        }
        return new Grid(counts, new Frame(frame.origin(), sides[0], sides[1], sides[2]), null);
    }

    /** Returns the number of nodes along an axis. */
    public int nodes(int axis) {
        return nodes[axis];
    }

    /** Returns the number of cells along an axis, one less than that of the nodes. */
    public int cells(int axis) {
        return nodes[axis] - 1;
    }

    /** Returns the number of all nodes. */
    public long nodeCount() {
        return (long) nodes[0] * nodes[1] * nodes[2];
    }

    public Frame frame() {
        return frame;
    }

    /** Returns the longest side of a cell, which formulas know as {@code h}. */
    public double spacing() {
        return Math.max(
                frame.stepI().length(),
                Math.max(frame.stepJ().length(), frame.stepK().length()));
    }

    /** Returns the place of a node, or of a point between nodes. */
    public Vec3 position(double i, double j, double k) {
        return new Vec3(coordinate(0, i, j, k), coordinate(1, i, j, k), coordinate(2, i, j, k));
    }

    /** Returns one world coordinate of {@link #position}. */
    public double coordinate(int axis, double i, double j, double k) {
        if (exactBounds != null) {
            return between(exactBounds, axis, axis == 0 ? i : axis == 1 ? j : k);
        }
        return frame.origin().get(axis)
                + i * frame.stepI().get(axis)
                + j * frame.stepJ().get(axis)
                + k * frame.stepK().get(axis);
    }

    private double between(Bounds bounds, int axis, double index) {
        double low = bounds.min().get(axis);
        double high = bounds.max().get(axis);
        int cells = cells(axis);
        if (index == 0 || index == cells) {
            return index == 0 ? low : high;
        }
        // One division at the end puts nodes on the round numbers that formulas use, such as 0.3 between -1 and 1.
        double place = (low * (cells - index) + high * index) / cells;
        // Rounding must not put a point that is just within the bounds beyond them.
        if (place > high && index < cells) {
            return high;
        }
        return place < low && index > 0 ? low : place;
    }

    /** Returns the smallest box along the world's axes that holds all nodes. */
    public Bounds bounds() {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Double.POSITIVE_INFINITY;
            high[axis] = Double.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 8; corner++) {
                double value = coordinate(
                        axis, (corner & 1) * cells(0), (corner >> 1 & 1) * cells(1), (corner >> 2) * cells(2));
                low[axis] = Math.min(low[axis], value);
                high[axis] = Math.max(high[axis], value);
            }
        }
        return Bounds.of(low[0], high[0], low[1], high[1], low[2], high[2]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Comparing records costs a short process 40 ms, once.
        if (this == other) {
            return true;
        }
        return other instanceof Grid grid
                && Arrays.equals(nodes, grid.nodes)
                && frame.equals(grid.frame)
                && Objects.equals(exactBounds, grid.exactBounds);
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodes[0], nodes[1], nodes[2], frame);
    }

    @Override
    public String toString() {
        return nodes[0] + " x " + nodes[1] + " x " + nodes[2] + " nodes at cell size " + spacing();
    }
}
