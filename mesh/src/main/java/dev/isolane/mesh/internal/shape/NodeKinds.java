package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the {@link NodeKind} of each node, while a shape is being made. */
final class NodeKinds {
    private final Shape shape;
    private final Mesh mesh;
    private final Mesh facets;
    private final SkinEdges edges;
    private final Job job;
    private final BitSet corners = new BitSet();
    private final NodeKind[] kinds;

    NodeKinds(Shape shape, SkinEdges edges, Job job) {
        this.shape = shape;
        this.mesh = shape.mesh();
        this.facets = edges.facets;
        this.edges = edges;
        this.job = job;
        this.kinds = new NodeKind[mesh.nodeCount()];
    }

    /** Makes corners of the nodes where these curves turn sharply, or pass from one kind of line element to another. */
    void markKinks(Mesh segments) {
        Adjacency nodeSegments = segments.topology(job.execution()).nodeElements();
        IntPredicate isKink = node -> Curves.isKink(segments, nodeSegments, node, shape.smoothCosine);
        for (int node : segments.connectivity()) {
            if (nodeSegments.size(node) != 2) {
                continue;
            }
            boolean corner = isKink.test(node);
            if (shape.keeping != Keeping.EVERY_BEND) {
                // Kinks in a row are a rough line, and a field holds its own.
                boolean rough = isKink.test(Curves.neighbour(segments, nodeSegments, node, 0))
                        || isKink.test(Curves.neighbour(segments, nodeSegments, node, 1));
                corner = corner
                        && facetsAt(node).noneMatch(shape::isOnField)
                        && (!rough || facetsAt(node).allMatch(shape::isFlat));
                corner |= linesDiffer(nodeSegments.row(node));
            }
            corners.set(node, corner);
        }
    }

    /** Returns the kinds, given all curves. */
    NodeKind[] along(Mesh segments) {
        Adjacency nodeSegments = segments.topology(job.execution()).nodeElements();
        corners.or(shape.nodeSets().pinned);
        job.forRanges(Job.UNREPORTED, kinds.length, Shape.BLOCK, (from, to) -> {
            for (int node = from; node < to; node++) {
                kinds[node] = kindOf(node, nodeSegments.size(node));
            }
        });
        holdLinesOffTheSkin();
        holdEnds(edges.open);
        holdLooseSurfaceElements();
        if (shape.keeping == Keeping.OUTLINE) {
            holdEnds(edges.turned);
            holdEnds(IntArrayList.toList(edges.outlines.intStream().filter(edges::branches)));
        }
        return kinds;
    }

    private NodeKind kindOf(int node, int segmentCount) {
        if (corners.get(node) || shape.fans.isPinched(node)) {
            return NodeKind.CORNER;
        }
        if (segmentCount > 0) {
            return segmentCount == 2 ? NodeKind.EDGE : NodeKind.CORNER;
        }
        if (shape.fans.isEmpty(node)) {
            return NodeKind.INNER;
        }
        boolean hidden = shape.keeping == Keeping.EVERY_BEND && shape.fans.hidesCrease(node, shape.smoothCosine);
        return hidden ? NodeKind.CORNER : NodeKind.SURFACE;
    }

    private IntStream facetsAt(int node) {
        return Arrays.stream(facets.topology(job.execution()).nodeElements().row(node));
    }

    /** Tells whether two segments are line elements of different regions, or just one is, or both are one edge. */
    private boolean linesDiffer(int[] segments) {
        int[] lines = shape.lineElements;
        if (segments[1] >= lines.length) {
            return segments[0] < lines.length;
        }
        return shape.regions().differ(lines[segments[0]], lines[segments[1]])
                || keyOf(lines[segments[0]]) == keyOf(lines[segments[1]]);
    }

    private long keyOf(int line) {
        return Curves.key(mesh.node(line, 0), mesh.node(line, 1));
    }

    /** A line through a solid must not lead a node out of its surface, and a line through the air leads none. */
    private void holdLinesOffTheSkin() {
        for (int line : shape.lineElements) {
            for (int end = 0; end < 2; end++) {
                int node = mesh.node(line, end);
                int other = mesh.node(line, 1 - end);
                if (shape.surfaceNeighbours().contains(node, other)) {
                    continue;
                }
                if (!shareVolumeElement(node, other)) {
                    kinds[node] = NodeKind.BORDER;
                } else if (!shape.fans.isEmpty(node) && kinds[node] != NodeKind.BORDER) {
                    kinds[node] = NodeKind.CORNER;
                }
            }
        }
    }

    private void holdEnds(IntList chosen) {
        for (int node : edges.asLines(chosen).connectivity()) {
            kinds[node] = NodeKind.BORDER;
        }
    }

    private void holdLooseSurfaceElements() {
        for (int element : mesh.dimension() == 3 ? Shape.elementsOfDimension(mesh, 2) : new int[0]) {
            for (int corner = 0;
                    !shape.isMarker(element) && corner < mesh.type(element).cornerCount();
                    corner++) {
                int node = mesh.node(element, corner);
                if (shareVolumeElement(node, node)) {
                    kinds[node] = NodeKind.BORDER;
                }
            }
        }
    }

    private boolean shareVolumeElement(int node, int otherNode) {
        Adjacency nodeElements = mesh.topology(job.execution()).nodeElements();
        for (int element : nodeElements.row(node)) {
            if (mesh.type(element).dimension() == 3 && nodeElements.contains(otherNode, element)) {
                return true;
            }
        }
        return false;
    }
}
