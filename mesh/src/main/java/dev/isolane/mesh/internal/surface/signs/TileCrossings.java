package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.CrossingFinder;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Fractions;
import dev.isolane.mesh.internal.surface.TileNode;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the crossings of a tile's cut edges where a straight line is not what is wanted. One thread's scratch. */
final class TileCrossings implements CrossingFinder.Edges {
    private final GridSampler sampler;
    private final Interpolation interpolation;
    private final CutEdges cut;

    /** For a cubic this takes grid indices, and for exact roots the inputs of the tile's own, shorter tape. */
    private Probe probe;

    private @Nullable Tape tape;
    private IndexBox box;
    private double[] roots = DoubleArrays.EMPTY_ARRAY;

    TileCrossings(GridSampler sampler, Interpolation interpolation, CutEdges cut) {
        this.sampler = sampler;
        this.interpolation = interpolation;
        this.cut = cut;
        this.probe = sampler.newProbe();
        this.box = IndexBox.of(sampler.grid());
    }

    /** Finds the roots on the edges as they are listed now. */
    void findRoots(Tile tile, Tape ofTile) {
        if (interpolation == Interpolation.MIDPOINT) {
            return;
        }
        box = tile.samples;
        if (interpolation == Interpolation.EXACT && ofTile != tape) {
            tape = ofTile;
            probe = sampler.newProbe(ofTile);
        }
        roots = new double[count()];
        CrossingFinder.locate(this, interpolation, roots);
    }

    /**
     * Tells whether a linear crossing lies at a sample only because the field is far steeper at the edge's other end.
     * An exact root within the clearance does not show that: rounding moves one that far where the edge is a tangent.
     */
    boolean isFalselyAtSample(int edge, double fraction) {
        if (interpolation != Interpolation.EXACT || !Fractions.isAtSample(fraction)) {
            return false;
        }
        return fraction == Fractions.AT_START
                ? atStart(edge) != 0 && roots[edge] > Crossings.CLEARANCE
                : atEnd(edge) != 0 && roots[edge] < 1 - Crossings.CLEARANCE;
    }

    /** Replaces the linear {@link Fractions} of the edges. A crossing at a sample stays there, unless it is a midpoint. */
    void refine(double[] fractions) {
        if (interpolation == Interpolation.MIDPOINT) {
            Arrays.fill(fractions, Crossings.MIDPOINT);
            return;
        }
        for (int edge = 0; edge < roots.length; edge++) {
            if (!Fractions.isAtSample(fractions[edge])) {
                fractions[edge] = Fractions.ofRoot(roots[edge]);
            }
        }
    }

    @Override
    public int count() {
        return cut.nodes.length;
    }

    @Override
    public double atStart(int edge) {
        return sampler.solid().excess(cut.atStarts[edge]);
    }

    @Override
    public double atEnd(int edge) {
        return sampler.solid().excess(cut.atEnds[edge]);
    }

    @Override
    public int samplesBefore(int edge) {
        int axis = TileIndex.axis(cut.nodes[edge]);
        return box.min(axis) + TileIndex.along(cut.nodes[edge], axis);
    }

    @Override
    public int samplesAfter(int edge) {
        return sampler.grid().cells(TileIndex.axis(cut.nodes[edge])) - 1 - samplesBefore(edge);
    }

    @Override
    public double[] valuesAt(int[] edges, double[] fractions, int count) {
        if (interpolation == Interpolation.EXACT) {
            addPointsOnEdges(edges, fractions, count);
        } else {
            addSamplesInRow(edges, fractions, count);
        }
        return probe.excess();
    }

    private void addPointsOnEdges(int[] edges, double[] fractions, int count) {
        GridGeometry geometry = sampler.geometry();
        for (int index = 0; index < count; index++) {
            int node = cut.nodes[edges[index]];
            int direction = TileNode.direction(node);
            probe.add(
                    geometry.along(0, box.minI() + TileIndex.i(node), (direction & 1) * fractions[index]),
                    geometry.along(1, box.minJ() + TileIndex.j(node), (direction >> 1 & 1) * fractions[index]),
                    geometry.along(2, box.minK() + TileIndex.k(node), (direction >> 2) * fractions[index]));
        }
    }

    private void addSamplesInRow(int[] edges, double[] steps, int count) {
        for (int index = 0; index < count; index++) {
            int node = cut.nodes[edges[index]];
            int direction = TileNode.direction(node);
            probe.add(
                    box.minI() + TileIndex.i(node) + (direction & 1) * steps[index],
                    box.minJ() + TileIndex.j(node) + (direction >> 1 & 1) * steps[index],
                    box.minK() + TileIndex.k(node) + (direction >> 2) * steps[index]);
        }
    }
}
