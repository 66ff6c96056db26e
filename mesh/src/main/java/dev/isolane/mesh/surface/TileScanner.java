package dev.isolane.mesh.surface;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.sampling.internal.Crossings;
import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.mesh.sampling.internal.TileValues;
import dev.isolane.mesh.sampling.internal.TileWalk;
import org.jspecify.annotations.Nullable;

/** Samples a tile and, while its values are in the cache, finds its crossings and cut cells. One thread's scratch. */
final class TileScanner implements TileWalk.Visitor<SignTile> {
    private final GridSampler sampler;
    private final SurfaceOptions options;
    private final Solid solid;
    private final TileValues values;
    private final IndexList owned = new IndexList();
    private final IndexList borrowed = new IndexList();
    private final IndexList cells = new IndexList();

    TileScanner(GridSampler sampler, SurfaceOptions options) {
        this.sampler = sampler;
        this.options = options;
        this.solid = sampler.solid();
        this.values = sampler.newValues();
    }

    @Override
    public @Nullable SignTile visit(Tile tile, Tape tape) {
        SignTile signs = new SignTile(tile, tile.newRows());
        values.load(tile.samples, tape);
        values.findInside(signs.inside);
        if (signs.isUniform()) {
            boolean capped = options.cap() && signs.inside[0] != 0 && Caps.touchesBounds(tile, sampler.grid());
            return capped ? signs : null;
        }
        char[] firstInRow = listCrossings(signs);
        double[] fractions = interpolate(owned, signs);
        // These are wanted only for the samples on the level that they reveal.
        interpolate(borrowed, signs);
        if (options.isPlain()) {
            int[] cut = listCells(signs);
            signs.plain = new PlainCells(
                    owned.toArray(), fractions, firstInRow, borrowed.toArray(), cut, countTriangles(cut));
        }
        return signs;
    }

    private char[] listCrossings(SignTile signs) {
        Tile tile = signs.tile;
        char[] firstInRow = new char[signs.inside.length];
        owned.clear();
        borrowed.clear();
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                firstInRow[tile.row(j, k)] = (char) owned.size();
                long own = tile.owned(j, k);
                listCrossings(signs.crossings(j, k, 0), own, TileIndex.of(0, j, k, 0));
                listCrossings(signs.crossings(j, k, 1), own, TileIndex.of(0, j, k, 1));
                listCrossings(signs.crossings(j, k, 2), own, TileIndex.of(0, j, k, 2));
            }
        }
        return firstInRow;
    }

    private void listCrossings(long crossings, long own, int first) {
        owned.add(crossings & own, first);
        if ((crossings & ~own) != 0) {
            borrowed.add(crossings & ~own, first);
        }
    }

    private double[] interpolate(IndexList edges, SignTile signs) {
        double[] fractions = new double[edges.size()];
        for (int position = 0; position < fractions.length; position++) {
            int edge = edges.get(position);
            double fraction = Crossings.linear(excessAt(edge), excessAt(TileIndex.end(edge)));
            fractions[position] = Crossings.cleared(fraction);
            if (fraction <= Crossings.ON_LEVEL || fraction >= 1 - Crossings.ON_LEVEL) {
                markOnLevel(signs, edge, fraction <= Crossings.ON_LEVEL);
            }
        }
        return fractions;
    }

    private double excessAt(int sample) {
        return solid.excess(values.value(TileIndex.i(sample), TileIndex.j(sample), TileIndex.k(sample)));
    }

    private void markOnLevel(SignTile signs, int edge, boolean atStart) {
        long[] marks = signs.onLevel;
        if (marks == null) {
            marks = signs.tile.newRows();
            values.findOnLevel(marks);
            signs.onLevel = marks;
        }
        int sample = atStart ? edge : TileIndex.end(edge);
        if (excessAt(sample) != 0) {
            marks[signs.tile.row(TileIndex.j(sample), TileIndex.k(sample))] |= 1L << TileIndex.i(sample);
            double tolerance = Crossings.ON_LEVEL * Math.abs(excessAt(atStart ? TileIndex.end(edge) : edge));
            markNeighboursJustOutside(signs.tile, sample, tolerance, marks);
        }
    }

    /** When rounding lifts a box's face just outside, its edges follow, and those have no crossing to reveal them. */
    private void markNeighboursJustOutside(Tile tile, int sample, double tolerance, long[] marks) {
        for (int k = Math.max(TileIndex.k(sample) - 1, 0); k < Math.min(TileIndex.k(sample) + 2, tile.layers); k++) {
            for (int j = Math.max(TileIndex.j(sample) - 1, 0); j < Math.min(TileIndex.j(sample) + 2, tile.rows); j++) {
                for (int i = Math.max(TileIndex.i(sample) - 1, 0);
                        i < Math.min(TileIndex.i(sample) + 2, tile.width);
                        i++) {
                    double excess = solid.excess(values.value(i, j, k));
                    marks[tile.row(j, k)] |= excess > 0 && excess <= tolerance ? 1L << i : 0;
                }
            }
        }
    }

    private int[] listCells(SignTile signs) {
        cells.clear();
        for (int k = 0; k < signs.tile.layers - 1; k++) {
            for (int j = 0; j < signs.tile.rows - 1; j++) {
                cells.add(signs.cutCells(j, k), TileIndex.of(0, j, k, 0));
            }
        }
        int[] cut = cells.toArray();
        for (int position = 0; position < cut.length; position++) {
            cut[position] = TileIndex.withCorners(cut[position], signs.cornersIn(signs.inside, cut[position]));
        }
        return cut;
    }

    private static int countTriangles(int[] cut) {
        int count = 0;
        for (int cell : cut) {
            count += CubeTable.triangleCount(TileIndex.corners(cell));
        }
        return count;
    }
}
