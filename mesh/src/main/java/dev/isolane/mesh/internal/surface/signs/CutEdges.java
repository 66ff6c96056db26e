package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.field.Solid;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.sampling.TileValues;
import dev.isolane.mesh.internal.surface.TileNode;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** The cut edges that a tile owns, and the field's own values at their ends. One thread's scratch. */
final class CutEdges {
    /** Their {@link TileNode}s. Those on diagonals come last. */
    int[] nodes = IntArrays.EMPTY_ARRAY;

    double[] atStarts = DoubleArrays.EMPTY_ARRAY;
    double[] atEnds = DoubleArrays.EMPTY_ARRAY;

    void readEnds(TileValues values) {
        atStarts = DoubleArrays.grow(atStarts, nodes.length, 0);
        atEnds = DoubleArrays.grow(atEnds, nodes.length, 0);
        int alongAxes = nodes.length;
        while (alongAxes > 0 && TileNode.isOnDiagonal(nodes[alongAxes - 1])) {
            alongAxes--;
            atStarts[alongAxes] = valueAt(values, nodes[alongAxes]);
            atEnds[alongAxes] = valueAt(values, TileNode.end(nodes[alongAxes]));
        }
        values.readEnds(nodes, alongAxes, atStarts, atEnds);
    }

    static double valueAt(TileValues values, int sample) {
        return values.value(TileIndex.i(sample), TileIndex.j(sample), TileIndex.k(sample));
    }

    boolean dropsAreBelow(double limit, Solid solid) {
        for (int position = 0; position < nodes.length; position++) {
            if (!(Math.abs(solid.excess(atStarts[position]) - solid.excess(atEnds[position])) < limit)) {
                return false;
            }
        }
        return true;
    }

    /** Finds the roots of straight lines, in a loop that the compiler can spread over lanes. */
    double[] interpolate(double level) {
        double[] fractions = new double[nodes.length];
        for (int position = 0; position < fractions.length; position++) {
            double atStart = atStarts[position] - level;
            fractions[position] = atStart / (atStart - (atEnds[position] - level));
        }
        return fractions;
    }
}
