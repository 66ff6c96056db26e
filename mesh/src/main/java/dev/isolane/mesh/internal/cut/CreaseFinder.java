package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.sheet.Landing;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the curves of a cut's boundary: the edges at which the true surface bends, or meets the bounds. Where two sheets are
 * flush or tangent, and along a kink that leaves no bend, there is none.
 */
final class CreaseFinder {
    /** Two planes make a crease if their normals differ by this much. */
    private static final double LEAST_BEND = 2e-4;

    /** Curved sheets need about six degrees. The facets bend by more, and a fainter crease only crowds the corners. */
    private static final double LEAST_CURVED_BEND = 0.1;

    /** The normals at a wedge or slit of 15 degrees have this product. */
    private static final double WEDGE = -0.966;

    /** How far to either side of a kink the normals are taken, as a share of a cell. */
    private static final double BESIDE_KINK = 1e-6;

    /** A curve with a loose end must be this share of a cell long. */
    private static final double LEAST_STUB = 0.2;

    final IntArrayList segments = new IntArrayList();
    final IntArrayList curves = new IntArrayList();
    /** The nodes at which a curved sheet passes into another without a crease. */
    final BitSet blending = new BitSet();

    /** The creases at wedges and slits under 15 degrees, as pairs of nodes. */
    final IntArrayList slenderEdges = new IntArrayList();

    private final Boundary boundary;
    private final Mesh facets;
    private final int[] patches;
    private final Sheets sheets;
    private final SheetProbe probe;
    private final Landing landing;

    /** An edge between two facets, with their sheets in rising order. */
    private record Edge(int from, int to, int facet, int otherFacet, int first, int second) {}

    CreaseFinder(Boundary boundary, int[] patches, Sheets sheets, Job job) {
        this.boundary = boundary;
        this.facets = boundary.facets;
        this.patches = patches;
        this.sheets = sheets;
        this.probe = new SheetProbe(sheets);
        this.landing = new Landing(probe);
        Sides sides = facets.topology(job.execution()).sides();
        for (int at = 0; at < 3 * patches.length; at++) {
            job.poll(Cut.STAGE, at);
            int other = sides.neighbour(at / 3, at % 3);
            if (other > at / 3 && !sides.isNonManifold(at / 3, at % 3)) {
                examine(edgeOf(at / 3, at % 3, other));
            }
        }
        dropStubs(job);
    }

    /** Drops the very short curves that have a loose end. They are noise where a crease fades, and would pin a cluster of nodes. */
    private void dropStubs(Job job) {
        Mesh lines = TrustedMesh.of(facets.coordinates(), ElementType.LINE, segments.toIntArray());
        Adjacency nodeLines = lines.topology(job.execution()).nodeElements();
        BitSet dropped = new BitSet();
        for (int node : lines.connectivity()) {
            if (nodeLines.size(node) == 1) {
                stubFrom(node, lines, nodeLines).forEach(dropped::set);
            }
        }
        for (int line = dropped.length() - 1; line >= 0; line = dropped.previousSetBit(line - 1)) {
            blending.set(lines.node(line, 0));
            segments.removeElements(2 * line, 2 * line + 2);
            curves.removeElements(2 * line, 2 * line + 2);
        }
    }

    /** Returns the lines from a loose end to the next corner, or none if they are long enough. */
    private IntList stubFrom(int end, Mesh lines, Adjacency nodeLines) {
        IntList stub = new IntArrayList();
        double length = 0;
        int node = end;
        int line = Simplices.NONE;
        do {
            int[] onward = nodeLines.row(node);
            line = onward[0] == line ? onward[1] : onward[0];
            int next = lines.node(line, 0) + lines.node(line, 1) - node;
            length += Xyz.distance(lines.coordinates(), node, next);
            node = next;
            stub.add(line);
            if (length > LEAST_STUB * sheets.spacing()
                    || Sheets.isSide(curves.getInt(2 * line))
                    || Sheets.isSide(curves.getInt(2 * line + 1))) {
                return IntList.of();
            }
        } while (nodeLines.size(node) == 2);
        return stub;
    }

    private Edge edgeOf(int facet, int side, int other) {
        return new Edge(
                facets.node(facet, side),
                facets.node(facet, (side + 1) % 3),
                facet,
                other,
                Math.min(patches[facet], patches[other]),
                Math.max(patches[facet], patches[other]));
    }

    private void examine(Edge edge) {
        if (edge.first == edge.second) {
            examineKinks(edge);
        } else if (Sheets.isSide(edge.first) || Sheets.isSide(edge.second)) {
            add(edge, edge.first, edge.second);
            noteWedge(edge, normalOf(edge.first, middleOf(edge)), normalOf(edge.second, middleOf(edge)));
        } else if (edge.first >= 0) {
            examineSheets(edge);
        }
    }

    private void examineSheets(Edge edge) {
        Vec3 middle = middleOf(edge);
        Vec3 first = normalOf(edge.first, middle);
        Vec3 second = normalOf(edge.second, middle);
        boolean flat = sheets.isPlane(edge.first) && sheets.isPlane(edge.second);
        if (first.minus(second).length() > (flat ? LEAST_BEND : LEAST_CURVED_BEND)) {
            add(edge, edge.first, edge.second);
            noteWedge(edge, first, second);
        } else if (!flat) {
            blending.set(edge.from);
            blending.set(edge.to);
        }
    }

    private void examineKinks(Edge edge) {
        if (edge.first < 0 || sheets.isPlane(edge.first) || boundary.sheetsAt(edge.from).length < 2) {
            return;
        }
        for (int kink : boundary.sheetsAlong(edge.from, edge.to)) {
            if (sheets.isKink(kink)
                    && isBehind(edge.facet, kink) != isBehind(edge.otherFacet, kink)
                    && bendsAt(edge, kink)) {
                add(edge, edge.first, kink);
                return;
            }
        }
    }

    private boolean bendsAt(Edge edge, int kink) {
        Vec3 point = landing.on(kink, edge.first).from(middleOf(edge), sheets.spacing());
        point = point == null ? landing.on(kink).from(middleOf(edge), sheets.spacing()) : point;
        if (point == null) {
            return false;
        }
        Vec3 aside = normalOf(kink, point).times(BESIDE_KINK * sheets.spacing() + sheets.tolerance());
        Vec3 first = normalOf(edge.first, point.plus(aside));
        Vec3 second = normalOf(edge.first, point.minus(aside));
        noteWedge(edge, first, second);
        double bend = first.minus(second).length();
        return bend > LEAST_CURVED_BEND
                || (bend > LEAST_BEND && isFlat(edge.facet, first, second) && isFlat(edge.otherFacet, first, second));
    }

    /** Tells whether a facet has one of the true normals beside a kink. */
    private boolean isFlat(int facet, Vec3 normal, Vec3 otherNormal) {
        Vec3 own = boundary.normalOf(facet);
        return Vectors.areParallel(own, normal) || Vectors.areParallel(own, otherNormal);
    }

    /** A facet lies on the side of its tet, which the first node that is off the kink tells. */
    private boolean isBehind(int facet, int kink) {
        int witness = boundary.apexOf(facet);
        for (int corner = 0; corner < 3; corner++) {
            if (Arrays.binarySearch(boundary.sheetsAt(facets.node(facet, corner)), kink) < 0) {
                witness = facets.node(facet, corner);
            }
        }
        return probe.at(kink, facets.point(witness)).distance(0) <= 0;
    }

    private void noteWedge(Edge edge, Vec3 normal, Vec3 otherNormal) {
        if (normal.dot(otherNormal) < WEDGE) {
            slenderEdges.add(edge.from);
            slenderEdges.add(edge.to);
        }
    }

    private void add(Edge edge, int first, int second) {
        segments.add(edge.from);
        segments.add(edge.to);
        curves.add(first);
        curves.add(second);
    }

    private Vec3 middleOf(Edge edge) {
        return facets.point(edge.from).plus(facets.point(edge.to)).times(0.5);
    }

    private Vec3 normalOf(int sheet, Vec3 point) {
        return sheet < 0 ? Vec3.ZERO : probe.at(sheet, point).normal(0);
    }
}
