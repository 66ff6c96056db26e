package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Numbers the nodes and elements of cut tiles, tile after tile, and writes them as one mesh. */
final class JoinedTiles {
    private final LatticeLayout layout;
    private final List<CutTile> tiles;
    private final Long2ObjectMap<CutTile> tilesByKey = new Long2ObjectOpenHashMap<>();
    private int nodeCount;
    private int elementCount;
    private final BoundarySets[] boundaries;
    private int[] connectivity = {};
    private double[] coordinates = {};

    JoinedTiles(LatticeLayout layout, List<CutTile> cut) {
        this.layout = layout;
        tiles = new ArrayList<>(cut);
        boundaries = new BoundarySets[tiles.size()];
        tiles.sort(Comparator.comparingLong(tile -> tile.tile.key));
        for (CutTile tile : tiles) {
            tile.firstNode = nodeCount;
            tile.firstElement = elementCount;
            nodeCount = MeshSize.require((long) nodeCount + tile.nodes.count(), 3, layout.grid);
            elementCount = MeshSize.require((long) elementCount + tile.tets.elementCount(), 4, layout.grid);
            tilesByKey.put(tile.tile.key, tile);
        }
    }

    Mesh mesh(Job job) {
        write(job);
        return withSets(job);
    }

    /** Returns the mesh of a window, without the nodes on its seams that only the tets beyond them use. */
    BoxTets meshWithIds(Job job) {
        write(job);
        long[] ids = new long[nodeCount];
        tiles.forEach(tile -> tile.nodes.identify(layout, tile.tile.samples, ids, tile.firstNode));
        boolean[] used = new boolean[nodeCount];
        for (int node : connectivity) {
            used[node] = true;
        }
        int[] renumbered = new int[nodeCount];
        int count = 0;
        for (int node = 0; node < nodeCount; node++) {
            if (used[node]) {
                System.arraycopy(coordinates, 3 * node, coordinates, 3 * count, 3);
                ids[count] = ids[node];
                renumbered[node] = count++;
            }
        }
        if (count < nodeCount) {
            renumber(renumbered);
        }
        coordinates = Arrays.copyOf(coordinates, 3 * count);
        return new BoxTets(withSets(job), Arrays.copyOf(ids, count));
    }

    private void renumber(int[] numbers) {
        for (int at = 0; at < connectivity.length; at++) {
            connectivity[at] = numbers[connectivity[at]];
        }
        // The boundaries have noted the old numbers.
        for (BoundarySets boundary : boundaries) {
            boundary.finish(ElementType.TET, connectivity);
        }
    }

    private void write(Job job) {
        // Clearing the arrays takes a good part of the time to fill them, so each has a thread.
        job.together(() -> connectivity = new int[4 * elementCount], () -> coordinates = new double[3 * nodeCount]);
        job.forEach("writing tets", tiles.size(), TileNodes.Numbers::new, (numbers, index) -> {
            CutTile tile = tiles.get(index);
            number(tile, numbers);
            tile.nodes.place(layout, tile.tile.samples, coordinates, tile.firstNode);
            tile.tets.connect(layout.tables, numbers, connectivity, tile.firstElement);
            boundaries[index] = tile.tets.boundary(tile.firstElement);
            boundaries[index].finish(ElementType.TET, connectivity);
        });
    }

    private Mesh withSets(Job job) {
        return BoundarySets.attach(
                TrustedMesh.of(coordinates, ElementType.TET, connectivity), Arrays.asList(boundaries), job);
    }

    /** Numbers a tile's own sites, and those on its high seams, which belong to up to seven other tiles. */
    private void number(CutTile tile, TileNodes.Numbers numbers) {
        IndexBox own = tile.tile.samples;
        for (int seams = 0; seams < 1 << 3; seams++) {
            CutTile owner = tilesByKey.get(tile.tile.key + IndexBox.key(seams & 1, seams >> 1 & 1, seams >> 2));
            if (owner != null) {
                IndexBox theirs = owner.tile.samples;
                int shift = Sites.at(
                        Sites.row(theirs.minJ() - own.minJ(), theirs.minK() - own.minK()), theirs.minI() - own.minI());
                owner.nodes.number(owner.firstNode, seams, shift, numbers);
            }
        }
    }
}
