package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.shape.Fans;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Makes the boundary of a cut a manifold. Where the solid touches itself in a node or an edge, or periodic sides disagree,
 * the nodes are cut off with a small share of their edges. That cut meets every face squarely, so it pinches nothing anew.
 */
final class Notches {
    private static final double DEPTH = 0.3;

    /** Near a wedge or pinch, the solid goes where it is thinner than this share of a cell. */
    private static final double THIN = 0.06;

    /** What is near, in cells. With the depth, a notch stays within about one. */
    private static final double NEAR = 0.75;

    /** A severed piece goes too if it is below this share of a cell. */
    private static final double CRUMB = 0.03;

    private final Cut cut;
    private final CutMesh mesh;
    private final FitOptions options;
    private final Job job;
    private final BitSet cutOff = new BitSet();

    Notches(Cut cut, FitOptions options, Job job) {
        this.cut = cut;
        this.mesh = cut.mesh;
        this.options = options;
        this.job = job;
    }

    /** Returns the cut's boundary after all notches. */
    Boundary applyTo(Boundary first) {
        Boundary boundary = first;
        BitSet faulty = faultyNodes(boundary);
        addWedgeNodes(boundary, faulty);
        addThinNodes(boundary, faulty);
        while (!faulty.isEmpty()) {
            cutOff(boundary, faulty);
            boundary = new Boundary(cut, options, job);
            if (removeCrumbs(boundary)) {
                boundary = new Boundary(cut, options, job);
            }
            faulty = faultyNodes(boundary);
        }
        return boundary;
    }

    /** Removes the tiny pieces that notches have severed, and tells whether there were any. */
    private boolean removeCrumbs(Boundary boundary) {
        Pieces pieces = boundary.tets.topology(job.execution()).pieces();
        double[] volumes = new double[pieces.count()];
        for (int tet = 0; tet < boundary.tets.elementCount(); tet++) {
            volumes[pieces.pieceOf(tet)] += mesh.mesh.determinant(boundary.cutTet(tet)) / 6;
        }
        double cell = StrictMath.pow(mesh.sheets.spacing(), 3);
        BitSet crumbs = new BitSet();
        for (int facet = 0; facet < boundary.patches.length; facet++) {
            int piece = pieces.pieceOf(boundary.faces.element(facet));
            if (boundary.patches[facet] == Sheets.NONE && volumes[piece] < CRUMB * cell) {
                crumbs.set(piece);
            }
        }
        IntStream.range(0, boundary.tets.elementCount())
                .filter(tet -> crumbs.get(pieces.pieceOf(tet)))
                .forEach(tet ->
                        Arrays.stream(mesh.tets.nodes(boundary.cutTet(tet))).forEach(cutOff::set));
        removeCutOff();
        return !crumbs.isEmpty();
    }

    private void removeCutOff() {
        cutOff.stream().forEach(node -> Arrays.stream(mesh.tets.star(node)).forEach(cut::remove));
    }

    /** A slit has the normals of a wedge, but the solid all around it. */
    private void addWedgeNodes(Boundary boundary, BitSet faulty) {
        IntList ends = boundary.creases.slenderEdges;
        for (int at = 0; at < ends.size(); at += 2) {
            if (innerAngle(boundary.cutNode(ends.getInt(at)), boundary.cutNode(ends.getInt(at + 1))) < Math.PI / 2) {
                faulty.set(ends.getInt(at));
                faulty.set(ends.getInt(at + 1));
            }
        }
    }

    private double innerAngle(int from, int to) {
        IntArrayList ring = new IntArrayList();
        mesh.tets.collect(from, to, ring);
        double sum = 0;
        for (int tet : ring) {
            int left = mesh.tets.nodeBesides(tet, from, to, to);
            int right = mesh.tets.nodeBesides(tet, from, to, left);
            Vec3 first = Vectors.normal(mesh.mesh.point(from), mesh.mesh.point(to), mesh.mesh.point(left));
            Vec3 second = Vectors.normal(mesh.mesh.point(from), mesh.mesh.point(to), mesh.mesh.point(right));
            sum += cut.isInside(tet) ? StrictMath.atan2(first.cross(second).length(), first.dot(second)) : 0;
        }
        return sum;
    }

    /** Adds the nodes nearby at which the solid is so thin that a notch would only pierce it. */
    private void addThinNodes(Boundary boundary, BitSet faulty) {
        BitSet near = boundary.nodesNear(faulty, NEAR, job);
        SheetProbe probe = new SheetProbe(mesh.sheets);
        for (int at = 0; at < 3 * boundary.patches.length; at++) {
            int node = boundary.facets.connectivity()[at];
            int sheet = boundary.patches[at / 3];
            if (near.get(node)
                    && sheet >= 0
                    && boundary.sheetsAt(node).length > 0
                    && isThin(boundary, node, sheet, probe)) {
                faulty.set(node);
            }
        }
    }

    private boolean isThin(Boundary boundary, int node, int sheet, SheetProbe probe) {
        Vec3 point = boundary.facets.point(node);
        Vec3 beneath = point.minus(probe.at(sheet, point).normal(0).times(THIN * mesh.sheets.spacing()));
        return probe.at(Sheets.WHOLE, beneath).isOutside(0);
    }

    private BitSet faultyNodes(Boundary boundary) {
        Adjacency nodeFacets = boundary.facets.topology(job.execution()).nodeElements();
        Fans fans = new Fans(boundary.facets, job.execution());
        BitSet faulty = new BitSet();
        for (int node = 0; node < boundary.tets.nodeCount(); node++) {
            job.poll(Cut.STAGE, node);
            if (nodeFacets.size(node) == 0) {
                continue;
            }
            int[] facets = nodeFacets.row(node);
            boolean pinched = !fans.isOneClosedFan(node)
                    || (options.goal() == FitOptions.Goal.OPEN_SURFACE && hasTwoBorders(boundary, node, facets));
            if ((pinched && !Arrays.stream(facets).anyMatch(facet -> boundary.patches[facet] == Sheets.HOLLOW))
                    || !matchesImages(boundary, node, nodeFacets)) {
                faulty.set(node);
            }
        }
        return faulty;
    }

    /** Without its caps, a surface is pinched where they divide the facets around a node into two fans. */
    private static boolean hasTwoBorders(Boundary boundary, int node, int[] facets) {
        int[] sheets = boundary.sheetsAt(node);
        if (sheets.length == 0 || !Sheets.isSide(sheets[0])) {
            return false;
        }
        int[] open = Arrays.stream(facets)
                .filter(facet -> boundary.sideOf(facet) == Sheets.NONE)
                .toArray();
        long neighbours = Arrays.stream(open)
                .flatMap(facet -> IntStream.range(0, 3).map(corner -> boundary.facets.node(facet, corner)))
                .filter(other -> other != node)
                .distinct()
                .count();
        return neighbours > open.length + 1;
    }

    /** Each image must be there, with as many faces in the sides across each axis. */
    private boolean matchesImages(Boundary boundary, int node, Adjacency nodeFacets) {
        for (int cutImage : mesh.mesh.images.of(boundary.cutNode(node))) {
            int image = boundary.numberOf(cutImage);
            if (image == Simplices.NONE || (image != node && differAcrossOneAxis(boundary, node, image, nodeFacets))) {
                return false;
            }
        }
        return true;
    }

    private boolean differAcrossOneAxis(Boundary boundary, int node, int image, Adjacency nodeFacets) {
        int[] ownSides = Arrays.stream(boundary.sheetsAt(node))
                .filter(sheet -> Sheets.isSide(sheet) && !mesh.on.has(boundary.cutNode(image), sheet))
                .toArray();
        return ownSides.length == 1
                && Arrays.stream(nodeFacets.row(node))
                                .filter(facet -> boundary.sideOf(facet) == ownSides[0])
                                .count()
                        != Arrays.stream(nodeFacets.row(image))
                                .filter(facet -> boundary.sideOf(facet) == (ownSides[0] ^ 1))
                                .count();
    }

    private void cutOff(Boundary boundary, BitSet faulty) {
        BitSet nodes = new BitSet();
        faulty.stream()
                .flatMap(node -> Arrays.stream(mesh.mesh.images.of(boundary.cutNode(node))))
                .forEach(nodes::set);
        cutOff.or(nodes);
        IntArrayList ends = new IntArrayList();
        nodes.stream().forEach(node -> {
            for (int tet : mesh.tets.star(node)) {
                for (int other : mesh.tets.nodes(tet)) {
                    if (cut.isInside(tet) && !cutOff.get(other)) {
                        ends.add(node);
                        ends.add(other);
                    }
                }
            }
        });
        for (int at = 0; at < ends.size(); at += 2) {
            cut.split(ends.getInt(at), ends.getInt(at + 1), DEPTH);
        }

        removeCutOff();
    }
}
