package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import java.util.Random;

/** Refuses meshes that no array can hold, if possible before the work begins. */
public final class MeshSize {
    /** A grid with fewer nodes is sampled so quickly that the exact count comes soon enough. */
    private static final long LARGE_GRID = 1L << 28;

    private static final int TRIALS = 1 << 14;

    /** Fewer hits say too little. */
    private static final int LEAST_HITS = 32;

    /** Halves an estimate, so that chance cannot refuse a mesh that fits. */
    private static final double CAUTION = 0.5;

    /**
     * The shares of the grid that trial segments span. Short ones seldom meet a lone surface, and a long one shows just
     * one of a fine lattice's many crossings. Each length can only count too few.
     */
    private static final double[] SEGMENT_SHARES = {0x1p-5, 0x1p-8, 0x1p-11, 0x1p-14};

    private MeshSize() {}

    /** Returns a count of nodes or elements, if an array can hold this many numbers for each. */
    public static int require(long count, int numbersEach, Grid grid) {
        if (count > Require.MAX_ARRAY_LENGTH / numbersEach) {
            throw tooLarge(grid);
        }
        return (int) count;
    }

    /**
     * Refuses at once what random samples show to be far too large.
     *
     * @param perInsideCell the node references of the mesh for each cell inside the solid
     * @param perCrossing those for each grid edge that crosses the surface
     */
    public static void estimate(GridSampler sampler, int perInsideCell, int perCrossing) {
        Grid grid = sampler.grid();
        if (grid.nodeCount() * Math.max(1, perInsideCell / Byte.SIZE) < LARGE_GRID) {
            return;
        }
        for (double share : SEGMENT_SHARES) {
            double perCell = referencesPerCell(sampler, share, perInsideCell, perCrossing);
            if (CAUTION * perCell * grid.cells(0) * grid.cells(1) * grid.cells(2) > Require.MAX_ARRAY_LENGTH) {
                throw tooLarge(grid);
            }
        }
    }

    private static double referencesPerCell(GridSampler sampler, double share, int perInsideCell, int perCrossing) {
        Grid grid = sampler.grid();
        double[] values = trialSegments(sampler, share);
        int inside = 0;
        int crossed = 0;
        double crossingsPerNode = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            boolean startsInside = sampler.solid().excess(values[2 * trial]) <= 0;
            boolean crosses = startsInside != (sampler.solid().excess(values[2 * trial + 1]) <= 0);
            inside += startsInside ? 1 : 0;
            crossed += crosses ? 1 : 0;
            crossingsPerNode += crosses ? 3 / (TRIALS * segmentLength(grid, trial % 3, share)) : 0;
        }
        return (inside < LEAST_HITS ? 0 : (double) perInsideCell * inside / TRIALS)
                + (crossed < LEAST_HITS ? 0 : perCrossing * crossingsPerNode);
    }

    /** Returns the values at both ends of segments along the three axes in turn. */
    private static double[] trialSegments(GridSampler sampler, double share) {
        Grid grid = sampler.grid();
        Random random = new Random(0);
        Probe probe = sampler.newProbe();
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] node = {random.nextInt(grid.nodes(0)), random.nextInt(grid.nodes(1)), random.nextInt(grid.nodes(2))
            };
            probe.add(node[0], node[1], node[2]);
            node[trial % 3] += segmentLength(grid, trial % 3, share);
            probe.add(node[0], node[1], node[2]);
        }
        return probe.evaluate();
    }

    private static double segmentLength(Grid grid, int axis, double share) {
        return Math.ceil(share * grid.nodes(axis));
    }

    private static BadInputException tooLarge(Grid grid) {
        return new BadInputException(
                "the mesh is too large to index at the cell size " + grid.spacing() + ": it needs more than "
                        + Require.MAX_ARRAY_LENGTH + " numbers in one array; use larger cells or smaller bounds");
    }
}
