package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.shape.Features;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.NodeKind;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The edges that must stay a line, as segments, and the nodes that must stay where they are. The line elements come
 * first, then the outlines of patches and the creases.
 */
final class FeatureLines {
    /** With this feature angle no bend counts, which leaves the outlines of patches and where surfaces meet. */
    private static final double NO_BEND = 180;

    final Mesh segments;
    final BitSet pinned = new BitSet();
    final BitSet flatFacets;

    private final GivenMesh source;
    private final Adjacency nodeFacets;
    private final Adjacency nodeSegments;
    private final IntArrayList ends = new IntArrayList();
    private final LongSet present = new LongOpenHashSet();

    FeatureLines(GivenMesh source, Surfaces surfaces, BitSet pinnedBySets, Job job) {
        this.source = source;
        this.nodeFacets = surfaces.facets.topology(job.execution()).nodeElements();
        long[] patches = new long[surfaces.facets.elementCount()];
        Arrays.setAll(patches, surfaces.patches::classOf);
        Features outlines = Features.of(surfaces.facets, Labels.of(surfaces.facets, patches), NO_BEND, job);
        Creases creases = new Creases(surfaces, outlines.featureNeighbours(), job);
        flatFacets = creases.flat;

        addLineElements(outlines.surfaceNeighbours());
        addOutlines(outlines);
        for (int at = 0; at < creases.ends.size(); at += 2) {
            addOnce(creases.ends.getInt(at), creases.ends.getInt(at + 1));
        }
        segments = TrustedMesh.of(source.mesh.coordinates(), ElementType.LINE, ends.toIntArray());
        nodeSegments = segments.topology(job.execution()).nodeElements();

        pinned.or(pinnedBySets);
        pinFreeTriangles(surfaces);
        for (int node : segments.connectivity()) {
            if (nodeSegments.size(node) == 2
                    && (changesKind(node)
                            || (Arrays.stream(nodeFacets.row(node)).noneMatch(surfaces.onField::get)
                                    && isCorner(node)))) {
                pinned.set(node);
            }
        }
    }

    private void addLineElements(Adjacency surfaceNeighbours) {
        for (int element : source.lineElements) {
            int from = source.mesh.node(element, 0);
            int to = source.mesh.node(element, 1);
            if (!present.add(key(from, to)) || !surfaceNeighbours.contains(from, to)) {
                pinned.set(from);
                pinned.set(to);
            }
            ends.add(from);
            ends.add(to);
        }
    }

    private void addOutlines(Features outlines) {
        Adjacency neighbours = outlines.featureNeighbours();
        for (int node = 0; node < neighbours.rows(); node++) {
            for (int index = neighbours.start(node); index < neighbours.end(node); index++) {
                addOnce(node, neighbours.item(index));
            }
            boolean pinched = outlines.kind(node) == NodeKind.CORNER && neighbours.size(node) <= 2;
            if (pinched || outlines.kind(node) == NodeKind.BORDER) {
                pinned.set(node);
            }
        }
    }

    private void addOnce(int from, int to) {
        if (present.add(key(from, to))) {
            ends.add(from);
            ends.add(to);
        }
    }

    private static long key(int from, int to) {
        return (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
    }

    private void pinFreeTriangles(Surfaces surfaces) {
        for (int triangle = 0; triangle < source.triangleElements.length; triangle++) {
            for (int corner = 0; surfaces.triangleSides[triangle] == Surfaces.NO_SIDE && corner < 3; corner++) {
                pinned.set(source.mesh.node(source.triangleElements[triangle], corner));
            }
        }
    }

    private boolean changesKind(int node) {
        return regionOf(segmentAt(node, 0)) != regionOf(segmentAt(node, 1));
    }

    private int regionOf(int segment) {
        return segment < source.lineElements.length ? source.regionOfElement(source.lineElements[segment]) : -1;
    }

    /** A kink is a corner among planes, or if the line is smooth on both sides. Kinks in a row are a rough line. */
    private boolean isCorner(int node) {
        return isKink(node)
                && (Arrays.stream(nodeFacets.row(node)).allMatch(flatFacets::get)
                        || (!isKink(neighbour(node, 0)) && !isKink(neighbour(node, 1))));
    }

    private boolean isKink(int node) {
        return nodeSegments.size(node) == 2 && !Creases.runsOn(segments, neighbour(node, 0), node, neighbour(node, 1));
    }

    private int neighbour(int node, int which) {
        return Creases.otherEnd(segments, segmentAt(node, which), node);
    }

    private int segmentAt(int node, int which) {
        return nodeSegments.item(nodeSegments.start(node) + which);
    }
}
