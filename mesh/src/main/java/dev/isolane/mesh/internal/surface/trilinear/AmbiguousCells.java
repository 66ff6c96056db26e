package dev.isolane.mesh.internal.surface.trilinear;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Discs;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CaseTable;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/** Traces the cells of MC33 whose corner values must decide how their loops connect. One thread's scratch. */
public final class AmbiguousCells {
    private static final int CORNERS = 8;

    /** A cell's loops, with the {@link Discs} that fill them, or with none if those could cross. */
    private static final class Case {
        final List<int[]> loops;
        final int[] discs;

        Case(int inside, int joinedFaces) {
            loops = CellShape.CUBE.loops(inside, joinedFaces);
            discs = joinedFaces == 0
                    ? CaseTable.of(Recipe.Method.MC33).cellNodes(inside)
                    : Discs.ifSafe(CellShape.CUBE, loops).orElse(IntArrays.EMPTY_ARRAY);
        }
    }

    private final Probe probe;
    private final Int2ObjectMap<Case> cases = new Int2ObjectOpenHashMap<>();

    /** The excess at the corners of the sampled cells, and where those of the next one to trace start. */
    private double[] excess = DoubleArrays.EMPTY_ARRAY;

    private int next;

    public AmbiguousCells(GridSampler sampler) {
        this.probe = sampler.newProbe();
    }

    public static boolean isAmbiguous(int inside) {
        return TrilinearCell.isAmbiguous(inside);
    }

    /** Evaluates the corners of the ambiguous ones among some cells, which must then be traced in this order. */
    public void sample(SignTile signs, IndexList cells) {
        IndexBox box = signs.tile.samples;
        for (int position = 0; position < cells.size(); position++) {
            int cell = cells.get(position);
            boolean needsValues = isAmbiguous(signs.cornersIn(signs.inside, cell));
            for (int corner = 0; needsValues && corner < CORNERS; corner++) {
                int sample = cell + TileIndex.ofCorner(corner);
                probe.add(
                        box.minI() + TileIndex.i(sample),
                        box.minJ() + TileIndex.j(sample),
                        box.minK() + TileIndex.k(sample));
            }
        }
        excess = probe.excess();
        next = 0;
    }

    /** Adds the contour of the next ambiguous cell, and returns the faces on which its inside corners connect. */
    public int trace(SignTile signs, int cell, TracedCells.Builder traced) {
        int inside = signs.cornersIn(signs.inside, cell);
        TrilinearCell trilinear = new TrilinearCell(takeCorners(signs.cornersIn(signs.onLevel, cell)), inside);
        Case found = caseOf(inside, trilinear.joinedFaces());
        TrilinearCell.Tunnel tunnel = trilinear.findTunnel(found.loops);
        if (tunnel != null) {
            addTents(signs, cell, TrilinearTents.around(trilinear, tunnel), traced);
        } else if (found.discs.length == 0) {
            addTents(signs, cell, TrilinearTents.filling(trilinear, found.loops), traced);
        } else {
            addTriangles(cell, found.discs, traced);
        }
        return trilinear.joinedFaces();
    }

    private double[] takeCorners(int onLevel) {
        double[] corners = new double[CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            corners[corner] = CellShape.has(onLevel, corner) ? 0 : excess[next + corner];
        }
        next += CORNERS;
        return corners;
    }

    private Case caseOf(int inside, int joinedFaces) {
        return cases.computeIfAbsent((joinedFaces << CORNERS) | inside, absent -> new Case(inside, joinedFaces));
    }

    private static void addTents(SignTile signs, int cell, TrilinearTents tents, TracedCells.Builder traced) {
        addTriangles(cell, tents.triangles.toIntArray(), traced);
        Vec3 origin = signs.placeOf(cell);
        for (int number = 0; number < tents.innerPlaces.size(); number++) {
            traced.addInnerNode(new TracedCells.InnerNode(cell, number, origin.plus(tents.innerPlaces.get(number))));
        }
    }

    /** Any inner nodes of these triangles must be the next to be added. */
    private static void addTriangles(int cell, int[] cellNodes, TracedCells.Builder traced) {
        int firstInner = traced.innerNodeCount();
        for (int first = 0; first < cellNodes.length; first += 3) {
            traced.addTriangle(Triangle.of(
                    nodeOf(cellNodes[first], cell, firstInner),
                    nodeOf(cellNodes[first + 1], cell, firstInner),
                    nodeOf(cellNodes[first + 2], cell, firstInner)));
        }
    }

    private static int nodeOf(int cellNode, int cell, int firstInner) {
        return CellNode.isInner(cellNode)
                ? TileNode.inner(firstInner + CellNode.innerNumber(cellNode))
                : cell + TileNode.stepTo(cellNode);
    }
}
