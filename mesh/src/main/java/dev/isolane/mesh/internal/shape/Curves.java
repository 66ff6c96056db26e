package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/** Collects the edges that must stay a line, each once, as <i>segments</i>. The mesh's line elements come first. */
final class Curves {
    private final Mesh mesh;
    private final IntArrayList ends = new IntArrayList();
    private final LongSet present = new LongOpenHashSet();

    Curves(Mesh mesh, int[] lineElements) {
        this.mesh = mesh;
        for (int line : lineElements) {
            present.add(key(mesh.node(line, 0), mesh.node(line, 1)));
            ends.add(mesh.node(line, 0));
            ends.add(mesh.node(line, 1));
        }
    }

    static long key(int from, int to) {
        return (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
    }

    /** Tells whether just two lines meet at a node, and turn there by more than the angle with this cosine. */
    static boolean isKink(Mesh lines, Adjacency nodeLines, int node, double smoothCosine) {
        if (nodeLines.size(node) != 2) {
            return false;
        }
        Vec3 in = Xyz.step(lines.coordinates(), neighbour(lines, nodeLines, node, 0), node);
        Vec3 out = Xyz.step(lines.coordinates(), node, neighbour(lines, nodeLines, node, 1));
        return !(Vectors.cosine(in, out) >= smoothCosine);
    }

    /** Returns the other end of one of the lines at a node. */
    static int neighbour(Mesh lines, Adjacency nodeLines, int node, int which) {
        int line = nodeLines.item(nodeLines.start(node) + which);
        return lines.node(line, lines.node(line, 0) == node ? 1 : 0);
    }

    void add(SkinEdges edges, IntList chosen) {
        add(IntList.of(edges.asLines(chosen).connectivity()));
    }

    /** Adds the edges between pairs of nodes. */
    void add(IntList pairs) {
        for (int at = 0; at < pairs.size(); at += 2) {
            if (present.add(key(pairs.getInt(at), pairs.getInt(at + 1)))) {
                ends.addAll(pairs.subList(at, at + 2));
            }
        }
    }

    Mesh segments() {
        return TrustedMesh.of(mesh.coordinates(), ElementType.LINE, ends.toIntArray());
    }
}
