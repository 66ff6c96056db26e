package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Contour;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.CellCases;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.Recipe.Method;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.traced.TrilinearCell.Tunnel;
import java.util.ArrayList;
import java.util.List;

/** Traces a tile's cells and caps into a fragment. One thread's scratch. */
public final class FragmentTracer {
    private static final int CORNERS = 8;

    private final GridSampler sampler;
    private final Grid grid;
    private final Recipe recipe;
    private final Probe probe;
    private final CellCases cases;
    private final CrossingFinder crossings;
    private final IndexList cutCells = new IndexList();
    private final IndexList[] capCells = new IndexList[Caps.SIDES];
    private final IndexList corners = new IndexList();

    /** By {@link TileIndex}, the excess at the corners of the listed cells. It is zero for a sample on the level. */
    private final double[] excess = new double[TileIndex.LIMIT];

    public FragmentTracer(GridSampler sampler, Recipe recipe) {
        this.sampler = sampler;
        this.grid = sampler.grid();
        this.recipe = recipe;
        this.probe = sampler.newProbe();
        this.cases = new CellCases(recipe.method());
        this.crossings = new CrossingFinder(sampler, probe, recipe.interpolation());
        for (int side = 0; side < Caps.SIDES; side++) {
            capCells[side] = new IndexList();
        }
    }

    public Fragment trace(SignTile signs) {
        sampleCorners(signs, listCells(signs));
        Tracing tracing = new Tracing(signs);
        for (int position = 0; position < cutCells.size(); position++) {
            tracing.addCell(cutCells.get(position));
        }
        for (int side = 0; side < Caps.SIDES; side++) {
            for (int position = 0; position < capCells[side].size(); position++) {
                tracing.addCap(capCells[side].get(position), side);
            }
        }
        crossings.locate(tracing.fragment);
        tracing.placeCentres();
        return tracing.fragment;
    }

    /** Lists the cells to trace, and returns the corners whose values that takes. */
    private long[] listCells(SignTile signs) {
        Tile tile = signs.tile;
        long[] needed = tile.newRows();
        cutCells.clear();
        for (int side = 0; side < Caps.SIDES; side++) {
            capCells[side].clear();
            if (recipe.cap() && Caps.reaches(tile.samples, side, grid)) {
                Caps.listCells(side, tile, signs.inside, capCells[side]);
            }
        }
        for (int k = 0; k < tile.layers - 1; k++) {
            for (int j = 0; j < tile.rows - 1; j++) {
                long cut = signs.cutCells(j, k);
                cutCells.add(cut, TileIndex.of(0, j, k, 0));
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

    private record Centre(long key, int[] loop) {}

    /** One tile's fragment while it is traced. */
    private final class Tracing {
        final Fragment fragment = new Fragment(grid);
        private final SignTile signs;
        private final List<Centre> centres = new ArrayList<>();

        Tracing(SignTile signs) {
            this.signs = signs;
        }

        void addCell(int cell) {
            int inside = signs.cornersIn(signs.inside, cell);
            if (recipe.method() != Method.MC33) {
                addCase(cell, cases.of(inside, 0));
                return;
            }
            TrilinearCell trilinear = trilinear(cell, inside);
            int joined = trilinear.joinedFaces();
            CellCases.Case found = cases.of(inside, joined);
            Tunnel tunnel = trilinear.findTunnel(found.loops(), joined);
            if (tunnel == null) {
                addCase(cell, found);
                return;
            }
            List<int[]> others = new ArrayList<>(found.loops());
            others.removeAll(List.of(tunnel.first(), tunnel.second()));
            Contour discs = Contour.filling(CellShape.CUBE, others);
            addContour(cell, discs);
            addTube(
                    cell,
                    new Tube(trilinear, tunnel, discs.centred().size()),
                    discs.centred().size());
        }

        void addCap(int cell, int side) {
            int inside = signs.cornersIn(signs.inside, cell);
            boolean joined = recipe.method() == Method.MC33
                    && CellShape.has(trilinear(cell, inside).joinedFaces(), side);
            addTriangles(cell, cases.cap(inside, side, joined));
        }

        private TrilinearCell trilinear(int cell, int inside) {
            double[] values = new double[CORNERS];
            for (int corner = 0; corner < CORNERS; corner++) {
                values[corner] = excess[cell + TileIndex.ofCorner(corner)];
            }
            return new TrilinearCell(values, inside);
        }

        private void addCase(int cell, CellCases.Case found) {
            for (int starts = recipe.mixed() ? found.quadStarts() : 0; starts != 0; starts &= starts - 1) {
                fragment.quadStarts.set(fragment.triangleCount() + Integer.numberOfTrailingZeros(starts));
            }
            addContour(cell, found.contour());
        }

        private void addContour(int cell, Contour contour) {
            addTriangles(cell, contour.triangles());
            for (int number = 0; number < contour.centred().size(); number++) {
                int[] loop = contour.centred().get(number).clone();
                for (int position = 0; position < loop.length; position++) {
                    loop[position] = nodeOf(cell, loop[position]);
                }
                centres.add(new Centre(NodeKey.inner(signs.keyOf(cell), number), loop));
            }
        }

        private void addTube(int cell, Tube tube, int firstInner) {
            addTriangles(cell, tube.triangles.toIntArray());
            long key = signs.keyOf(cell);
            Vec3 origin = new Vec3(IndexBox.index(key, 0), IndexBox.index(key, 1), IndexBox.index(key, 2));
            for (int number = 0; number < Tube.RING; number++) {
                fragment.placeInner(NodeKey.inner(key, firstInner + number), origin.plus(tube.ring[number]));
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

        void placeCentres() {
            for (Centre centre : centres) {
                Vec3 sum = Vec3.ZERO;
                for (int node : centre.loop()) {
                    sum = sum.plus(fragment.place(node));
                }
                fragment.placeInner(centre.key(), sum.times(1.0 / centre.loop().length));
            }
        }
    }
}
