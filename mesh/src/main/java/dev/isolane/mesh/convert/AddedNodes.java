package dev.isolane.mesh.convert;

import dev.isolane.mesh.Edges;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Nodes at the centres of edges, faces and elements, which neighbours share. They follow the mesh's own nodes, in the
 * order in which they are first asked for. One thread adds them; afterwards any number may look them up.
 */
final class AddedNodes {
    private static final int ABSENT = -1;
    private static final int MOST_FACES = 6;
    private static final int BLOCK = 1 << 14;

    private final Mesh mesh;
    private final Job job;
    // The old nodes whose mean each new node is, in ascending order.
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList sourceOffsets = IntArrayList.of(0);
    private @Nullable Edges edges;
    private int[] onEdges = {};
    private int[] onFaces = {};
    private int[] inElements = {};

    AddedNodes(Mesh mesh, Job job) {
        this.mesh = mesh;
        this.job = job;
    }

    int count() {
        return sourceOffsets.size() - 1;
    }

    /** Makes the mid-edge nodes of quadratic elements serve their linear neighbours too. */
    void adoptMidNodes() {
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            for (int local = 0; type.isQuadratic() && local < type.edgeCount(); local++) {
                int edge = edge(element, CornerSets.ofEdge(type, local));
                if (edge >= 0) {
                    onEdges[edge] = mesh.node(element, type.cornerCount() + local);
                }
            }
        }
    }

    /** Returns the node for one of the {@link CornerSets}. A collapsed edge or face gets no node of its own. */
    int at(int element, int corners) {
        if (CornerSets.withoutFirst(corners) == 0) {
            return mesh.node(element, CornerSets.first(corners));
        }
        if (Integer.bitCount(corners) == 2) {
            return onEdge(element, corners, edge(element, corners));
        }
        return corners == CornerSets.ofElement(mesh.type(element))
                ? inside(element, corners)
                : onFace(element, corners);
    }

    /** Returns the edge of the mesh for each edge of each element in turn, at a fixed stride. All threads look them up. */
    int[] edgesOfElements(int stride) {
        int[] found = new int[MeshAssembly.indexable((long) stride * mesh.elementCount())];
        Edges all = edges();
        job.forRanges(Job.UNREPORTED, mesh.elementCount(), BLOCK, (from, to) -> {
            for (int element = from; element < to; element++) {
                ElementType type = mesh.type(element);
                for (int edge = 0; edge < type.edgeCount(); edge++) {
                    found[stride * element + edge] = all.between(
                            mesh.node(element, type.edgeCorner(edge, 0)), mesh.node(element, type.edgeCorner(edge, 1)));
                }
            }
        });
        return found;
    }

    /** Like {@link #at} for two corners, whose edge of the mesh is known. */
    int onEdge(int element, int corners, int edge) {
        if (edge < 0) {
            return mesh.node(element, CornerSets.first(corners));
        }
        if (onEdges[edge] == ABSENT) {
            onEdges[edge] = add(element, corners);
        }
        return onEdges[edge];
    }

    private Edges edges() {
        if (edges == null) {
            edges = mesh.topology(job.execution()).edges();
            onEdges = absent(edges.count());
        }
        return edges;
    }

    private int edge(int element, int corners) {
        int other = CornerSets.first(CornerSets.withoutFirst(corners));
        return edges().between(mesh.node(element, CornerSets.first(corners)), mesh.node(element, other));
    }

    private int onFace(int element, int corners) {
        if (onFaces.length == 0) {
            onFaces = absent((long) MOST_FACES * mesh.elementCount());
        }
        int face = CornerSets.faceWith(mesh.type(element), corners);
        if (onFaces[MOST_FACES * element + face] == ABSENT) {
            addToAllWhoShare(element, face, corners);
        }
        return onFaces[MOST_FACES * element + face];
    }

    private void addToAllWhoShare(int element, int face, int corners) {
        Sides sides = mesh.topology(job.execution()).sides();
        boolean collapsed = !sides.isOpen(element, face) && sides.neighbour(element, face) == Sides.NONE;
        int node = collapsed ? mesh.node(element, CornerSets.first(corners)) : add(element, corners);
        int owner = element;
        int side = face;
        while (owner != Sides.NONE && onFaces[MOST_FACES * owner + side] == ABSENT) {
            onFaces[MOST_FACES * owner + side] = node;
            int next = sides.neighbour(owner, side);
            side = sides.neighbourSide(owner, side);
            owner = next;
        }
    }

    private int inside(int element, int corners) {
        if (inElements.length == 0) {
            inElements = absent(mesh.elementCount());
        }
        if (inElements[element] == ABSENT) {
            inElements[element] = add(element, corners);
        }
        return inElements[element];
    }

    private int add(int element, int corners) {
        int start = sources.size();
        for (int rest = corners; rest != 0; rest = CornerSets.withoutFirst(rest)) {
            sources.add(mesh.node(element, CornerSets.first(rest)));
        }
        Arrays.sort(sources.elements(), start, sources.size());
        sourceOffsets.add(sources.size());
        return mesh.nodeCount() + count() - 1;
    }

    private static int[] absent(long length) {
        int[] nodes = new int[MeshAssembly.indexable(length)];
        Arrays.fill(nodes, ABSENT);
        return nodes;
    }

    /** Marks the corners of a face, and the nodes that have been added on it and on its edges. */
    void markFace(int element, int face, boolean[] marks) {
        ElementType type = mesh.type(element);
        int corners = type.faceCornerCount(face);
        for (int position = 0; position < corners; position++) {
            int corner = type.faceCorner(face, position);
            int next = type.faceCorner(face, (position + 1) % corners);
            marks[mesh.node(element, corner)] = true;
            int edge = edges == null ? ABSENT : edge(element, (1 << corner) | (1 << next));
            if (edge >= 0 && onEdges[edge] != ABSENT) {
                marks[onEdges[edge]] = true;
            }
            if (type.isQuadratic()) {
                marks[mesh.node(element, type.cornerCount() + type.edgeBetween(corner, next))] = true;
            }
        }
        if (onFaces.length > 0 && onFaces[MOST_FACES * element + face] != ABSENT) {
            marks[onFaces[MOST_FACES * element + face]] = true;
        }
    }

    /** Returns an old node itself, and for a new node the lowest of those around it. */
    int lowestSource(int node) {
        return node < mesh.nodeCount() ? node : sources.getInt(sourceOffsets.getInt(node - mesh.nodeCount()));
    }

    boolean allSourcesMatch(int newNode, IntPredicate test) {
        int added = newNode - mesh.nodeCount();
        for (int index = sourceOffsets.getInt(added); index < sourceOffsets.getInt(added + 1); index++) {
            if (!test.test(sources.getInt(index))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the rows of the old nodes, followed by a row of means for each new one. */
    double[] extend(int components, double[] values) {
        double[] all = Arrays.copyOf(values, MeshAssembly.indexable(values.length + (long) components * count()));
        job.forRanges(Job.UNREPORTED, count(), BLOCK, (first, end) -> {
            for (int added = first; added < end; added++) {
                int from = sourceOffsets.getInt(added);
                int to = sourceOffsets.getInt(added + 1);
                for (int component = 0; component < components; component++) {
                    all[values.length + components * added + component] =
                            Means.of(values, components, component, sources.elements(), from, to);
                }
            }
        });
        return all;
    }
}
