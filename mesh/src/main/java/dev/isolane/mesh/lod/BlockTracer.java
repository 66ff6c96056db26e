package dev.isolane.mesh.lod;

import dev.isolane.field.Solid;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.simd.internal.KernelChoice;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Turns the tiles of a block into its triangles. One thread's scratch. */
final class BlockTracer {
    /** More than the 48 half edges of a cell and an inner node for each of its samples. */
    private static final int MOST_CELL_NODES = 128;

    private static final int UNKNOWN = 0;

    private final CaseCache cases;
    private final TileSamples samples;
    private final BlockNodes nodes;
    private final int[] cellNodes = new int[MOST_CELL_NODES];

    /** The {@link BoxParts} of a cell that have samples, by the sides of the current tile that it touches. */
    private final int[] samplesAtSides = new int[BoxParts.SIDE_SETS];

    private int[] connectivity = new int[0];
    private int filled;

    BlockTracer(CaseCache cases, BlockNodes nodes, KernelChoice choice) {
        this.cases = cases;
        this.nodes = nodes;
        this.samples = new TileSamples(choice);
    }

    void startBlock() {
        nodes.clear();
        filled = 0;
    }

    void trace(TilePlace place, LevelField own, LevelField finer) {
        if (!samples.load(place, own, finer)) {
            return;
        }
        Arrays.fill(samplesAtSides, UNKNOWN);
        Tile tile = place.tile;
        for (int k = 0; k < tile.layers - 1; k++) {
            for (int j = 0; j < tile.rows - 1; j++) {
                long cut = tile.cellsWithAny(samples.inside, j, k) & ~tile.cellsWithAll(samples.inside, j, k);
                for (cut |= samples.cutInSeams[tile.row(j, k)]; cut != 0; cut &= cut - 1) {
                    traceCell(place, own.solid, Long.numberOfTrailingZeros(cut), j, k);
                }
            }
        }
        nodes.finishTile(place, samples, own.solid);
    }

    private void traceCell(TilePlace place, Solid solid, int i, int j, int k) {
        int corner = 2 * HalfSteps.of(i, j, k);
        CellCase cell = CaseCache.plain(place.tile.cornersIn(samples.inside, i, j, k));
        int sides = samples.hasSeams() ? place.sidesOfCell(i, j, k) : 0;
        if (sides != 0 && samplesAt(sides, place) != BoxParts.CORNERS) {
            cell = cases.transition(samplesAtSides[sides], cell.inside | samples.insideInSeams(corner, sides));
            cell = cell.needsCentre ? withCentre(cell, solid.excess(samples.takeCentre(place, corner))) : cell;
        }
        nodes.number(cell, corner, place, cellNodes);
        addTriangles(cell.triangles);
    }

    private CellCase withCentre(CellCase cell, double excess) {
        int centre = 1 << BoxParts.INTERIOR;
        return cases.transition(cell.samples | centre, excess <= 0 ? cell.inside | centre : cell.inside);
    }

    private int samplesAt(int sides, TilePlace place) {
        if (samplesAtSides[sides] == UNKNOWN) {
            samplesAtSides[sides] = BoxParts.CORNERS | BoxParts.within(place.seams, sides);
        }
        return samplesAtSides[sides];
    }

    private void addTriangles(int[] triangles) {
        connectivity = IntArrays.grow(connectivity, filled + triangles.length);
        for (int at = 0; at < triangles.length; at += 3) {
            connectivity[filled + at] = cellNodes[triangles[at]];
            connectivity[filled + at + 1] = cellNodes[triangles[at + 1]];
            connectivity[filled + at + 2] = cellNodes[triangles[at + 2]];
        }
        filled += triangles.length;
    }

    Mesh mesh() {
        return TrustedMesh.of(nodes.coordinates(), ElementType.TRIANGLE, Arrays.copyOf(connectivity, filled));
    }

    NodeOrigins origins() {
        return nodes.origins();
    }
}
