package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.sampling.TileValues;
import dev.isolane.mesh.internal.sampling.TileWalk;
import dev.isolane.mesh.internal.surface.Fractions;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Samples a tile and, while its values are in the cache, finds its crossings and cut cells. One thread's scratch. */
final class TileScanner implements TileWalk.Visitor<SignTile> {
    /** A crossing this near to the middle of its edge needs no clearance. */
    private static final double ORDINARY_REACH = Crossings.MIDPOINT - 2 * Crossings.CLEARANCE;

    private final GridSampler sampler;
    private final Recipe recipe;
    private final boolean merging;
    private final Solid solid;
    private final TileValues values;
    private final OuterNeighbours outer;
    private final CutCells cut = new CutCells();
    private final CutEdges edges = new CutEdges();

    /** Absent for linear crossings. */
    private final @Nullable TileCrossings crossings;

    /** The samples exactly on the level whose neighbours have been looked at. */
    private final Marks explored = new Marks();

    private final IntArrayList scratch = new IntArrayList();

    /** With {@code merging} off, a sample on the level is simply inside. */
    TileScanner(GridSampler sampler, Recipe recipe, boolean merging) {
        this.merging = merging;
        this.sampler = sampler;
        this.recipe = recipe;
        this.solid = sampler.solid();
        this.values = sampler.newValues();
        this.outer = new OuterNeighbours(sampler);
        this.crossings = recipe.interpolation() == Interpolation.LINEAR
                ? null
                : new TileCrossings(sampler, recipe.interpolation(), edges);
    }

    @Override
    public @Nullable SignTile visit(Tile tile, Tape tape) {
        SignTile signs = new SignTile(tile, sampler.grid(), recipe);
        double exactBelow = values.loadNearLevel(tile.samples, tape);
        values.findInside(signs.inside);
        if (signs.isUniform()) {
            boolean capped = signs.inside[0] != 0 && !signs.caps.isEmpty();
            return capped ? signs : null;
        }
        listEdges(signs);
        if (exactBelow < Double.POSITIVE_INFINITY && !edges.dropsAreBelow(exactBelow, solid)) {
            values.load(tile.samples, tape);
            edges.readEnds(values);
        }
        double[] fractions = findFractions(signs, tape);
        signs.marksBeyond = outer.takeOnLevel();
        signs.ownMarks = signs.marks.size();
        LevelSamples.chooseSides(signs);
        signs.surface = new TileSurface(recipe.table(), edges.nodes, fractions, cut.cells(tile));
        // A tile with marks or caps gets more nodes, and lends them once it has all.
        if (signs.onLevel == null && signs.caps.isEmpty()) {
            signs.surface.lend(scratch);
        }
        return signs;
    }

    private void listEdges(SignTile signs) {
        cut.scan(signs.tile, signs.inside);
        if (recipe.table().hasDiagonals()) {
            cut.addDiagonals(signs.tile);
        }
        edges.nodes = cut.edges();
        edges.readEnds(values);
    }

    private double[] findFractions(SignTile signs, Tape tape) {
        double[] fractions = edges.interpolate(solid.level());
        if (crossings != null) {
            crossings.findRoots(signs.tile, tape);
        }
        mendOddFractions(fractions, signs);
        if (crossings != null) {
            crossings.refine(fractions);
        }
        if (crossings != null || recipe.table().hasDiagonals()) {
            signs.hasUnmarkedRoot = hasUnmarkedRoot(signs, fractions);
        }
        return fractions;
    }

    private boolean hasUnmarkedRoot(SignTile signs, double[] fractions) {
        for (int position = 0; position < fractions.length; position++) {
            double fraction = fractions[position];
            if (Fractions.isAtSample(fraction)
                    && !signs.has(signs.onLevel, TileNode.nearerEnd(edges.nodes[position], fraction))) {
                return true;
            }
        }
        return false;
    }

    private void mendOddFractions(double[] fractions, SignTile signs) {
        int position = nextOdd(fractions, 0);
        while (position < fractions.length) {
            fractions[position] = oddFraction(signs, position);
            position = nextOdd(fractions, position + 1);
        }
        explored.clear();
    }

    private static int nextOdd(double[] fractions, int from) {
        int position = from;
        while (position < fractions.length && Math.abs(fractions[position] - Crossings.MIDPOINT) < ORDINARY_REACH) {
            position++;
        }
        return position;
    }

    /** Handles a crossing that is near an end, or next to a value that is not finite. */
    private double oddFraction(SignTile signs, int position) {
        int edge = edges.nodes[position];
        double atStart = solid.excess(edges.atStarts[position]);
        double atEnd = solid.excess(edges.atEnds[position]);
        double fraction = Fractions.ofRoot(Crossings.linear(atStart, atEnd));
        if (crossings != null && crossings.isFalselyAtSample(position, fraction)) {
            return Crossings.cleared(fraction);
        }
        if (merging && Fractions.isAtSample(fraction) && !TileNode.isOnDiagonal(edge)) {
            markOnLevel(signs, TileNode.nearerEnd(edge, fraction), fraction == Fractions.AT_START ? atEnd : atStart);
        }
        return fraction;
    }

    /**
     * Marks a sample, and those of its neighbours that are on the level or just outside. A box's edges, for one, have
     * no crossing to reveal them when rounding lifts its faces outside.
     */
    private void markOnLevel(SignTile signs, int sample, double atOtherEnd) {
        if (explored.contains(sample)) {
            return;
        }
        Tile tile = signs.tile;
        signs.mark(sample);
        double tolerance =
                solid.excess(CutEdges.valueAt(values, sample)) == 0 ? 0 : Crossings.ON_LEVEL * Math.abs(atOtherEnd);
        if (tolerance == 0) {
            explored.add(sample);
        } else if (signs.isOnFace(sample)) {
            outer.addAround(signs.keyOf(sample), tile.samples, tolerance);
        }
        long own = 1L << TileIndex.i(sample);
        long near = (own | (own << 1) | (own >>> 1)) & tile.sampleBits;
        for (int k = Math.max(TileIndex.k(sample) - 1, 0); k < Math.min(TileIndex.k(sample) + 2, tile.layers); k++) {
            for (int j = Math.max(TileIndex.j(sample) - 1, 0); j < Math.min(TileIndex.j(sample) + 2, tile.rows); j++) {
                markInRow(signs, j, k, near, tolerance);
            }
        }
    }

    /** Marks those of some samples that are on the level, or outside by no more than a tolerance. */
    private void markInRow(SignTile signs, int j, int k, long samples, double tolerance) {
        int row = signs.tile.row(j, k);
        long unmarked = samples & ~Objects.requireNonNull(signs.onLevel)[row];
        // So far a sample exactly on the level is inside.
        for (long rest = tolerance == 0 ? unmarked & signs.inside[row] : unmarked; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            double excess = solid.excess(values.value(i, j, k));
            if (Math.abs(excess) <= tolerance && excess >= 0) {
                signs.mark(TileIndex.of(i, j, k, 0));
            }
        }
    }
}
