package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.surface.cells.Assembly;
import dev.isolane.mesh.internal.surface.cells.TriangleWriter;
import dev.isolane.mesh.internal.surface.cells.Triangles;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.TileSurface;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A whole surface whose nodes can still merge. Its places are in grid indices, so that they have no units. A triangle
 * keeps its number, and so stays with the cell that it came from.
 */
final class RawSurface {
    final Grid grid;
    final Triangles arrays;

    /** The place of each node, then of {@link #nowhere}, and then a spare one for each tile. */
    final double[] places;

    /** Three nodes for each triangle. */
    final int[] triangles;

    /** The {@link Tags} of each node. */
    final int[] tags;

    /** The {@link Facings} of each triangle, with an unused end. They may be left empty, which only costs time. */
    final short[] facings;

    /** The node that stands thrice in a triangle that has collapsed. It lies outside the grid, where nothing meets it. */
    final int nowhere;

    final List<Part> parts = new ArrayList<>();
    private final Long2ObjectMap<Part> partsByKey = new Long2ObjectOpenHashMap<>();

    /** A tile's stretch of the arrays. */
    static final class Part {
        final SignTile signs;
        final int firstNode;
        final int firstTriangle;

        /** A node of no triangle, whose place is the tile's scratch. */
        final int spareNode;

        final List<CellRuns> runs = new ArrayList<>();

        /** What merging has left of it. */
        int nodesLeft;

        int trianglesLeft;

        Part(SignTile signs, int spareNode) {
            this.signs = signs;
            this.firstNode = signs.firstNode;
            this.firstTriangle = signs.firstTriangle;
            this.spareNode = spareNode;
        }
    }

    RawSurface(Assembly assembly, Recipe recipe, Job job) {
        grid = assembly.geometry().grid();
        nowhere = assembly.nodeCount();
        for (SignTile signs : assembly.tiles().all()) {
            Part part = new Part(signs, nowhere + 1 + parts.size());
            parts.add(part);
            partsByKey.put(signs.tile.key, part);
        }
        arrays = new Triangles(
                MeshSize.require(nowhere + 1L + parts.size(), 3, grid), assembly.triangleCount(), recipe.mixed(), job);
        places = arrays.coordinates;
        triangles = arrays.connectivity;
        Xyz.put(places, nowhere, new Vec3(-1, -1, -1));
        tags = new int[nowhere + 1];
        facings = new short[assembly.triangleCount() + Surroundings.USUAL_TRIANGLES];
        assembly.tiles().forEach(Job.UNREPORTED, job, () -> signs -> {
            placeNodes(signs);
            tagNodes(signs);
        });
        assembly.tiles().forEach("making triangles", job, () -> {
            TriangleWriter writer = new TriangleWriter(assembly, arrays);
            return signs -> {
                writer.write(signs);
                findRuns(signs);
                if (recipe.snap() > 0 || signs.onLevel != null) {
                    findFacings(signs.firstTriangle, signs.firstTriangle + signs.surface.triangleCount());
                }
            };
        });
    }

    private void findRuns(SignTile signs) {
        TileSurface own = signs.surface;
        List<CellRuns> runs = partOf(signs).runs;
        runs.add(new CellRuns(own.cells(), own.cellStarts(), signs.firstTriangle));
        if (own.traced().cells().length > 0) {
            runs.add(new CellRuns(
                    own.traced().cells(), own.traced().starts(), signs.firstTriangle + own.tableTriangleCount()));
        }
    }

    private void findFacings(int from, int to) {
        for (int triangle = from; triangle < to; triangle++) {
            int first = 3 * triangle;
            facings[triangle] =
                    (short) Facings.of(places, triangles[first], triangles[first + 1], triangles[first + 2]);
        }
    }

    Part partOf(SignTile signs) {
        return Objects.requireNonNull(partsByKey.get(signs.tile.key));
    }

    /** Returns the part of the tile with these indices, if that has any. */
    @Nullable
    Part partAt(int i, int j, int k) {
        return (i | j | k) < 0 ? null : partsByKey.get(IndexBox.key(i, j, k));
    }

    private void placeNodes(SignTile signs) {
        IndexBox box = signs.tile.samples;
        int[] nodes = signs.surface.nodes();
        double[] fractions = signs.surface.fractions();
        int position = 0;
        for (int at = 3 * signs.firstNode, end = at + 3 * signs.surface.nodeCount(); at < end; at += 3) {
            int node = nodes[position];
            int direction = TileNode.direction(node);
            double fraction = fractions[position++];
            places[at] = box.minI() + TileIndex.i(node) + (direction & 1) * fraction;
            places[at + 1] = box.minJ() + TileIndex.j(node) + (direction >> 1 & 1) * fraction;
            places[at + 2] = box.minK() + TileIndex.k(node) + (direction >> 2) * fraction;
        }
        for (TracedCells.InnerNode node : signs.surface.traced().innerNodes()) {
            Xyz.put(places, signs.firstNode + position++, node.place());
        }
    }

    private void tagNodes(SignTile signs) {
        int[] nodes = signs.surface.nodes();
        double[] fractions = signs.surface.fractions();
        for (int position = 0, end = signs.surface.nodeCount(); position < end; position++) {
            tags[signs.firstNode + position] = Tags.ofNode(nodes[position], fractions[position], signs.tile.samples);
        }
    }
}
