package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.sampling.TileValues;
import dev.isolane.mesh.internal.sampling.TileWalk;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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
    private final Touched touched = new Touched();

    /** The samples exactly on the level whose neighbours have been looked at. */
    private final Marks explored = new Marks();

    private final IntArrayList scratch = new IntArrayList();

    /** The values at both ends of each cut edge. */
    private double[] atStarts = new double[0];

    private double[] atEnds = new double[0];

    /** With {@code merging} off, a sample on the level is simply inside. */
    TileScanner(GridSampler sampler, Recipe recipe, boolean merging) {
        this.merging = merging;
        this.sampler = sampler;
        this.recipe = recipe;
        this.solid = sampler.solid();
        this.values = sampler.newValues();
        this.outer = new OuterNeighbours(sampler);
    }

    @Override
    public @Nullable SignTile visit(Tile tile, Tape tape) {
        SignTile signs = new SignTile(tile, new Caps(tile, sampler.grid(), recipe), tile.newRows());
        double exactBelow = values.loadNearLevel(tile.samples, tape);
        values.findInside(signs.inside);
        if (signs.isUniform()) {
            boolean capped = signs.inside[0] != 0 && !signs.caps.isEmpty();
            return capped ? signs : null;
        }
        cut.scan(tile, signs.inside);
        int[] edges = cut.edges();
        readEnds(edges);
        if (exactBelow < Double.POSITIVE_INFINITY && !dropsAreBelow(exactBelow, edges.length)) {
            values.load(tile.samples, tape);
            readEnds(edges);
        }
        double[] fractions = interpolate(edges.length);
        mendOddFractions(edges, fractions, signs);
        signs.marksBeyond = outer.takeOnLevel();
        signs.ownMarks = signs.marks.size();
        LevelSamples.chooseSides(signs);
        if (recipe.isPlain()) {
            keepPlain(signs, PlainCells.of(edges, fractions, cut.cells(tile)));
        }
        return signs;
    }

    private void keepPlain(SignTile signs, PlainCells plain) {
        if (signs.onLevel != null) {
            touched.moveTo(signs, signs.ownMarks);
            plain.remove(touched.edges, touched.cells);
        }
        plain.finish(scratch);
        signs.plain = plain;
    }

    private void readEnds(int[] edges) {
        atStarts = DoubleArrays.grow(atStarts, edges.length, 0);
        atEnds = DoubleArrays.grow(atEnds, edges.length, 0);
        values.readEnds(edges, edges.length, atStarts, atEnds);
    }

    private boolean dropsAreBelow(double limit, int count) {
        for (int position = 0; position < count; position++) {
            if (!(Math.abs(solid.excess(atStarts[position]) - solid.excess(atEnds[position])) < limit)) {
                return false;
            }
        }
        return true;
    }

    /** Finds the roots of straight lines, in a loop that the compiler can spread over lanes. */
    private double[] interpolate(int count) {
        double[] fractions = new double[count];
        double level = solid.level();
        for (int position = 0; position < count; position++) {
            double atStart = atStarts[position] - level;
            fractions[position] = atStart / (atStart - (atEnds[position] - level));
        }
        return fractions;
    }

    private void mendOddFractions(int[] edges, double[] fractions, SignTile signs) {
        int position = nextOdd(fractions, 0);
        while (position < edges.length) {
            double atStart = solid.excess(atStarts[position]);
            fractions[position] = oddFraction(signs, edges[position], atStart, solid.excess(atEnds[position]));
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

    private double excessAt(int sample) {
        return solid.excess(values.value(TileIndex.i(sample), TileIndex.j(sample), TileIndex.k(sample)));
    }

    /** Handles a crossing that is near an end, or next to a value that is not finite. */
    private double oddFraction(SignTile signs, int edge, double atStart, double atEnd) {
        double fraction = Crossings.linear(atStart, atEnd);
        if (merging && fraction <= Crossings.ON_LEVEL) {
            markOnLevel(signs, TileIndex.start(edge), atEnd);
        } else if (merging && fraction >= 1 - Crossings.ON_LEVEL) {
            markOnLevel(signs, TileIndex.end(edge), atStart);
        }
        return Crossings.cleared(fraction);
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
        double tolerance = excessAt(sample) == 0 ? 0 : Crossings.ON_LEVEL * Math.abs(atOtherEnd);
        if (tolerance == 0) {
            explored.add(sample);
        } else if (signs.isOnFace(sample)) {
            outer.addAround(signs.keyOf(sample), tile.samples, tolerance);
        }
        for (int k = Math.max(TileIndex.k(sample) - 1, 0); k < Math.min(TileIndex.k(sample) + 2, tile.layers); k++) {
            for (int j = Math.max(TileIndex.j(sample) - 1, 0); j < Math.min(TileIndex.j(sample) + 2, tile.rows); j++) {
                for (int i = Math.max(TileIndex.i(sample) - 1, 0);
                        i < Math.min(TileIndex.i(sample) + 2, tile.width);
                        i++) {
                    double excess = solid.excess(values.value(i, j, k));
                    if (Math.abs(excess) <= tolerance && excess >= 0) {
                        signs.mark(TileIndex.of(i, j, k, 0));
                    }
                }
            }
        }
    }
}
