package dev.isolane.mesh.convert;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The added nodes and the pattern of each element of a linear mesh. */
final class SplitPlan {
    private static final int BLOCK = 1 << 13;
    private static final SplitPattern NO_TETS = new SplitPattern(ElementType.TET, new int[0], false);

    private final Mesh mesh;
    private final SplitMethods methods;
    private final AddedNodes added;
    private final double[] coordinates;
    private final @Nullable SplitPattern[] patterns;
    private final int[] firstTets;

    SplitPlan(Mesh mesh, SplitMethods methods, Markers markers, Job job) {
        this.mesh = mesh;
        this.methods = methods;
        added = addNodes(mesh, methods, job);
        coordinates = added.extend(3, mesh.coordinates());
        patterns = new SplitPattern[mesh.elementCount()];
        firstTets = new int[mesh.elementCount() + 1];
        fitPatterns(job);
        countTets(markers, job);
    }

    private static AddedNodes addNodes(Mesh mesh, SplitMethods methods, Job job) {
        AddedNodes added = new AddedNodes(mesh, job);
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll("splitting", element);
            SplitPattern fixed = methods.fixed(mesh.type(element));
            if (fixed != null) {
                for (int point : fixed.points) {
                    added.at(element, point);
                }
            }
        }
        return added;
    }

    private void fitPatterns(Job job) {
        job.forRanges("choosing splits", patterns.length, BLOCK, (from, to) -> {
            PatternFitter fitter = new PatternFitter(mesh, methods, added, coordinates);
            for (int element = from; element < to; element++) {
                if (mesh.type(element).dimension() == 3) {
                    patterns[element] = fitter.fit(element);
                }
            }
        });
    }

    /** Runs in order, so that the element named in a refusal does not depend on the threads. */
    private void countTets(Markers markers, Job job) {
        for (int element = 0; element < patterns.length; element++) {
            if (patterns[element] == null && !markers.contains(element)) {
                throw refusal(
                        element,
                        mesh.type(element).dimension() == 3
                                ? "it is flat, or so warped that this method would invert a tet (one that adds centres may not)"
                                : "it has no volume, and lies on no volume element");
            }
            if (pattern(element).mirrored) {
                requireNoFold(element, mesh.topology(job.execution()).sides());
            }
            firstTets[element + 1] = MeshAssembly.indexable(
                            4L * (firstTets[element] + pattern(element).size()))
                    / 4;
        }
    }

    /** An element whose nodes are merely listed in mirror order is turned over, but one in a fold covers a neighbour. */
    private void requireNoFold(int element, Sides sides) {
        ElementType type = mesh.type(element);
        for (int face = 0; face < type.faceCount(); face++) {
            int neighbour = sides.neighbour(element, face);
            if (neighbour == Sides.NONE || patterns[neighbour] == null) {
                continue;
            }
            boolean opposed = ascends(element, face) != ascends(neighbour, sides.neighbourSide(element, face));
            if (opposed != pattern(neighbour).mirrored) {
                throw refusal(element, "it is inverted, and overlaps element " + neighbour);
            }
        }
    }

    /** Tells a face's winding: whether it runs along its lowest edge from the lower node to the higher. */
    private boolean ascends(int element, int face) {
        ElementType type = mesh.type(element);
        int corners = type.faceCornerCount(face);
        long lowestStep = Long.MAX_VALUE;
        boolean ascends = false;
        for (int position = 0; position < corners; position++) {
            int from = mesh.node(element, type.faceCorner(face, position));
            int to = mesh.node(element, type.faceCorner(face, (position + 1) % corners));
            long step = ((long) Math.min(from, to) << Integer.SIZE) | Math.max(from, to);
            if (from != to && step < lowestStep) {
                lowestStep = step;
                ascends = from < to;
            }
        }
        return ascends;
    }

    private BadInputException refusal(int element, String cause) {
        return new BadInputException("element " + element + ", a " + mesh.type(element) + " at "
                + mesh.point(mesh.node(element, 0)) + ", cannot be split into tets: " + cause);
    }

    private SplitPattern pattern(int element) {
        SplitPattern pattern = patterns[element];
        return pattern == null ? NO_TETS : pattern;
    }

    /** Returns the tets, with the node data and node sets. */
    Mesh tets(Job job) {
        int[] connectivity = new int[4 * firstTets[patterns.length]];
        job.forRanges("splitting", patterns.length, BLOCK, (from, to) -> {
            PatternFitter fitter = new PatternFitter(mesh, methods, added, coordinates);
            for (int element = from; element < to; element++) {
                fitter.write(element, pattern(element), connectivity, 4 * firstTets[element]);
            }
        });
        Mesh tets = TrustedMesh.of(coordinates, ElementType.TET, connectivity);
        return AddedNodeValues.carry(mesh, added, tets, job);
    }

    Lineage lineage() {
        int[] parents = new int[firstTets[patterns.length]];
        for (int element = 0; element < patterns.length; element++) {
            Arrays.fill(parents, firstTets[element], firstTets[element + 1], element);
        }
        return new Lineage(parents, patterns.length);
    }

    /** Returns the tets' faces that lie in these faces of the elements. */
    FaceSet childFaces(FaceSet faces) {
        FaceList children = new FaceList();
        for (int index = 0; index < faces.count(); index++) {
            int element = faces.element(index);
            SplitPattern pattern = pattern(element);
            for (int tet = 0; tet < pattern.size(); tet++) {
                for (int face = 0; face < 4; face++) {
                    if (pattern.parentFace(tet, face) == faces.face(index)) {
                        children.add(firstTets[element] + tet, face);
                    }
                }
            }
        }
        return children.toSet();
    }

    /** Counts the faces that two neighbours cut into different triangles. */
    int mismatchedFaces(Mesh tets, Job job) {
        Sides sides = mesh.topology(job.execution()).sides();
        LongAdder mismatches = new LongAdder();
        job.forRanges("checking faces", patterns.length, BLOCK, (from, to) -> {
            for (int element = from; element < to; element++) {
                for (int face = 0; face < mesh.type(element).faceCount(); face++) {
                    int neighbour = sides.neighbour(element, face);
                    if (neighbour > element
                            && fingerprint(tets, element, face)
                                    != fingerprint(tets, neighbour, sides.neighbourSide(element, face))) {
                        mismatches.increment();
                    }
                }
            }
        });
        return mismatches.intValue();
    }

    /** Sums the nodes of a face's triangles, scrambled so that other nodes give the same sum only once in 2^64. */
    private long fingerprint(Mesh tets, int element, int face) {
        long sum = 0;
        for (int slot : pattern(element).slotsOn(face)) {
            sum += HashCommon.murmurHash3(tets.connectivity()[4 * firstTets[element] + slot] + 1L);
        }
        return sum;
    }
}
