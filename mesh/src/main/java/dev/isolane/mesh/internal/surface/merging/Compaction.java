package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.cells.Assembly;
import dev.isolane.mesh.internal.surface.cells.NodePlaces;
import dev.isolane.mesh.internal.surface.cells.Triangles;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.mesh.internal.surface.signs.TileSurface;
import dev.isolane.run.internal.Job;

/** Writes the nodes and triangles that merging has left, in their old order. It uses the raw surface up. */
final class Compaction {
    private final RawSurface surface;
    private final Assembly assembly;

    /** At first the {@link Tags} of each node, which give way to its number in the result. */
    private final int[] numbers;

    Compaction(RawSurface surface, Assembly assembly) {
        this.surface = surface;
        this.assembly = assembly;
        this.numbers = surface.tags;
    }

    Triangles run(Job job) {
        SignTiles tiles = assembly.tiles();
        tiles.forEach(Job.UNREPORTED, job, () -> signs -> count(surface.partOf(signs)));
        int nodeCount = 0;
        int triangleCount = 0;
        for (RawSurface.Part part : surface.parts) {
            part.signs.firstNode = nodeCount;
            part.signs.firstTriangle = triangleCount;
            nodeCount += part.nodesLeft;
            triangleCount += part.trianglesLeft;
        }
        Triangles result = new Triangles(nodeCount, triangleCount, surface.arrays.isMixed(), job);
        tiles.forEach(Job.UNREPORTED, job, () -> {
            NodePlaces places = new NodePlaces(assembly.geometry(), result.coordinates);
            return signs -> {
                renumber(surface.partOf(signs));
                places.write(signs);
            };
        });
        tiles.forEach(Job.UNREPORTED, job, () -> signs -> {
            copyTriangles(surface.partOf(signs), result.connectivity);
            if (result.isMixed()) {
                copyQuadStarts(surface.partOf(signs), result.quadStarts);
            }
        });
        return result;
    }

    private void count(RawSurface.Part part) {
        TileSurface own = part.signs.surface;
        int nodes = 0;
        for (int node = part.firstNode, end = node + own.nodeCountWithInner(); node < end; node++) {
            nodes += 1 - Tags.countIfAll(numbers[node], Tags.GONE);
        }
        int triangles = 0;
        for (int at = 3 * part.firstTriangle, end = at + 3 * own.triangleCount(); at < end; at += 3) {
            triangles += countIfAlive(at);
        }
        part.nodesLeft = nodes;
        part.trianglesLeft = triangles;
    }

    /** Returns 1 for a corner of a living triangle, and else 0, without a branch. */
    private int countIfAlive(int corner) {
        return (surface.triangles[corner] - surface.nowhere) >>> (Integer.SIZE - 1);
    }

    /** Numbers the nodes of a tile, and drops those that are gone from its lists. No node inside a cell ever goes. */
    private void renumber(RawSurface.Part part) {
        SignTile signs = part.signs;
        int[] nodes = signs.surface.nodes();
        double[] fractions = signs.surface.fractions();
        int listed = signs.surface.nodeCount();
        int kept = 0;
        for (int position = 0; position < listed; position++) {
            int tags = numbers[part.firstNode + position];
            numbers[part.firstNode + position] = signs.firstNode + kept;
            nodes[kept] = nodes[position];
            fractions[kept] = fractions[position];
            if (tags == Tags.MOVED) {
                int sample = TileNode.nearerEnd(nodes[kept], fractions[kept]);
                signs.merged = signs.with(signs.merged, sample);
                nodes[kept] = TileNode.of(sample, 0);
                fractions[kept] = 0;
            }
            kept += 1 - Tags.countIfAll(tags, Tags.GONE);
        }
        for (int inner = 0; inner < part.nodesLeft - kept; inner++) {
            numbers[part.firstNode + listed + inner] = signs.firstNode + kept + inner;
        }
        signs.surface.keepNodes(kept);
    }

    /** A collapsed triangle is written too, and the next one overwrites it. */
    private void copyTriangles(RawSurface.Part part, int[] connectivity) {
        int[] raw = surface.triangles;
        int at = 3 * part.signs.firstTriangle;
        for (int from = 3 * part.firstTriangle, end = at + 3 * part.trianglesLeft; at < end; from += 3) {
            connectivity[at] = numbers[raw[from]];
            connectivity[at + 1] = numbers[raw[from + 1]];
            connectivity[at + 2] = numbers[raw[from + 2]];
            at += 3 * countIfAlive(from);
        }
    }

    private void copyQuadStarts(RawSurface.Part part, boolean[] quadStarts) {
        int triangle = part.signs.firstTriangle;
        for (int raw = part.firstTriangle, end = triangle + part.trianglesLeft; triangle < end; raw++) {
            quadStarts[triangle] = surface.arrays.quadStarts[raw] && countIfAlive(3 * (raw + 1)) == 1;
            triangle += countIfAlive(3 * raw);
        }
    }
}
