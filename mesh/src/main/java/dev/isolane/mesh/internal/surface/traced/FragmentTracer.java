package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CellCases;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.Recipe.Method;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.traced.TrilinearCell.Tunnel;

/** Traces a tile's cells and caps into a fragment. One thread's scratch. */
public final class FragmentTracer {
    private static final int CORNERS = 8;

    /** Few surfaces have more nodes for each cut cell. */
    private static final int NODES_PER_CUBE = 2;

    private static final int NODES_PER_CELL_OF_TETS = 4;

    private final GridSampler sampler;
    private final Grid grid;
    private final Recipe recipe;
    private final Probe probe;
    private final CellCases cases;
    private final FragmentCrossings crossings;
    private final IndexList cells = new IndexList();
    private final IndexList corners = new IndexList();

    /** By {@link TileIndex}, the excess at the corners of the listed cells. It is zero for a sample on the level. */
    private final double[] excess = new double[TileIndex.LIMIT];

    public FragmentTracer(GridSampler sampler, Recipe recipe) {
        this.sampler = sampler;
        this.grid = sampler.grid();
        this.recipe = recipe;
        this.probe = sampler.newProbe();
        this.cases = new CellCases(recipe.method());
        this.crossings = new FragmentCrossings(sampler.grid(), probe, recipe.interpolation());
    }

    public Fragment trace(SignTile signs) {
        sampleCorners(signs, listCells(signs));
        Tracing tracing = new Tracing(signs);
        tracing.fragment.reserve(
                cells.size() * (recipe.method() == Method.MT ? NODES_PER_CELL_OF_TETS : NODES_PER_CUBE));
        for (int position = 0; position < cells.size(); position++) {
            tracing.addCell(cells.get(position));
        }
        crossings.locate(tracing.fragment);
        return tracing.fragment;
    }

    /** Lists the cells that are cut or capped, and returns the corners whose values that takes. */
    private long[] listCells(SignTile signs) {
        Tile tile = signs.tile;
        long[] needed = tile.newRows();
        cells.clear();
        for (int k = 0; k < tile.layers - 1; k++) {
            for (int j = 0; j < tile.rows - 1; j++) {
                long cut = signs.cutCells(j, k);
                cells.add(cut | signs.caps.cellsInRow(signs.inside, j, k), TileIndex.of(0, j, k, 0));
                tile.addCorners(cut, j, k, needed);
            }
        }
        return needed;
    }

    private void sampleCorners(SignTile signs, long[] needed) {
        IndexBox box = signs.tile.samples;
        corners.clear();
        for (int row = 0; row < needed.length; row++) {
            if (needed[row] != 0) {
                corners.add(needed[row], TileIndex.of(0, row % signs.tile.rows, row / signs.tile.rows, 0));
            }
        }
        for (int position = 0; position < corners.size(); position++) {
            int corner = corners.get(position);
            probe.add(
                    box.minI() + TileIndex.i(corner),
                    box.minJ() + TileIndex.j(corner),
                    box.minK() + TileIndex.k(corner));
        }
        double[] values = probe.evaluate();
        for (int position = 0; position < corners.size(); position++) {
            int corner = corners.get(position);
            excess[corner] =
                    signs.has(signs.onLevel, corner) ? 0 : sampler.solid().excess(values[position]);
        }
    }

    /** One tile's fragment while it is traced. */
    private final class Tracing {
        final Fragment fragment = new Fragment(grid);
        private final SignTile signs;

        Tracing(SignTile signs) {
            this.signs = signs;
        }

        void addCell(int cell) {
            fragment.startCell(signs.keyOf(cell));
            int inside = signs.cornersIn(signs.inside, cell);
            int joinedFaces = 0;
            if (recipe.method() == Method.MC33 && TrilinearCell.isAmbiguous(inside)) {
                TrilinearCell trilinear = trilinear(cell, inside);
                joinedFaces = trilinear.joinedFaces();
                addAmbiguous(cell, trilinear, cases.of(inside, joinedFaces));
            } else {
                addDiscs(cell, cases.of(inside, 0));
            }
            for (int sides = signs.caps.sidesOfCell(cell); sides != 0; sides &= sides - 1) {
                int side = Integer.numberOfTrailingZeros(sides);
                addTriangles(cell, cases.cap(inside, side, CellShape.has(joinedFaces, side)));
            }
        }

        private void addAmbiguous(int cell, TrilinearCell trilinear, CellCases.Case found) {
            Tunnel tunnel = trilinear.findTunnel(found.loops());
            if (tunnel != null) {
                addTents(cell, TrilinearTents.around(trilinear, tunnel));
            } else if (found.discs().length == 0) {
                addTents(cell, TrilinearTents.filling(trilinear, found.loops()));
            } else {
                addDiscs(cell, found);
            }
        }

        private TrilinearCell trilinear(int cell, int inside) {
            double[] values = new double[CORNERS];
            for (int corner = 0; corner < CORNERS; corner++) {
                values[corner] = excess[cell + TileIndex.ofCorner(corner)];
            }
            return new TrilinearCell(values, inside);
        }

        private void addDiscs(int cell, CellCases.Case found) {
            for (int starts = recipe.mixed() ? found.quadStarts() : 0; starts != 0; starts &= starts - 1) {
                fragment.quadStarts.set(fragment.triangleCount() + Integer.numberOfTrailingZeros(starts));
            }
            addTriangles(cell, found.discs());
        }

        private void addTents(int cell, TrilinearTents tents) {
            addTriangles(cell, tents.triangles.toIntArray());
            long key = signs.keyOf(cell);
            Vec3 origin = new Vec3(IndexBox.index(key, 0), IndexBox.index(key, 1), IndexBox.index(key, 2));
            for (int number = 0; number < tents.innerPlaces.size(); number++) {
                fragment.placeInner(NodeKey.inner(key, number), origin.plus(tents.innerPlaces.get(number)));
            }
        }

        private void addTriangles(int cell, int[] cellNodes) {
            for (int cellNode : cellNodes) {
                fragment.triangles.add(nodeOf(cell, cellNode));
            }
        }

        private int nodeOf(int cell, int cellNode) {
            if (CellNode.isInner(cellNode)) {
                return fragment.findOrAdd(NodeKey.inner(signs.keyOf(cell), CellNode.innerNumber(cellNode)));
            }
            int low = CellNode.lowCorner(cellNode);
            int high = CellNode.highCorner(cellNode);
            int start = cell + TileIndex.ofCorner(low);
            int known = fragment.nodeCount();
            int node = fragment.findOrAdd(NodeKey.of(signs.keyOf(start), low ^ high));
            if (node == known && low != high) {
                boolean startsInside = CellShape.has(signs.cornersIn(signs.inside, cell), low);
                crossings.add(node, excess[start], excess[cell + TileIndex.ofCorner(high)], startsInside);
            }
            return node;
        }
    }
}
