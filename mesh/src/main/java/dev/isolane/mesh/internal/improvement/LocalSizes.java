package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** How large the first facets are at each node, and how thick the solid is behind them, judged by their tets. */
final class LocalSizes {
    /** A solid that is thinner than this share of its facets' length has no good tets, however its surface gives way. */
    private static final double FILM = 0.1;

    /** A node is as large as its facets are wide, but no larger than so many times the thickness. */
    private static final double MOST_THICKNESSES = 2;

    /** Tiny facets say little, since those on the rim of a film look along it. They count as this share of a square. */
    private static final double LEAST_AREA = 0.25;

    private static final int BLOCK = 1 << 12;

    private final EditMesh mesh;
    private final Simplices facets;
    private final double[] widths;
    private final double[] lengths;
    private final double[] thicknesses;

    /** Takes a mesh before any edit. */
    LocalSizes(EditMesh mesh, Job job) {
        this.mesh = mesh;
        this.facets = mesh.facets;
        Facet[] measured = new Facet[facets.firstCount()];
        job.forRanges(Job.UNREPORTED, measured.length, BLOCK, (from, to) -> {
            for (int facet = from; facet < to; facet++) {
                measured[facet] = measure(facet);
            }
        });
        widths = new double[mesh.nodeSlotCount()];
        double[] ownLengths = new double[widths.length];
        double[] areas = new double[widths.length];
        double[] volumes = new double[widths.length];
        for (int at = 0; at < 3 * measured.length; at++) {
            Facet facet = measured[at / 3];
            int node = facets.node(at / 3, at % 3);
            widths[node] = Math.max(widths[node], facet.area > 0 ? 2 * facet.area / facet.length : 0);
            ownLengths[node] = Math.max(ownLengths[node], facet.length);
            areas[node] += facet.area;
            volumes[node] += facet.volume;
        }
        // A cut close to a lattice node leaves a few tiny facets.
        lengths = greatestAround(ownLengths);
        double[] depths = new double[widths.length];
        Arrays.setAll(
                depths,
                node -> areas[node] > 0
                        ? 3 * volumes[node] / Math.max(areas[node], LEAST_AREA * lengths[node] * lengths[node])
                        : 0);
        // A wedge is no thin layer even at its edge, nor is a solid with a sliver on it.
        thicknesses = greatestAround(depths);
    }

    /** A facet's longest side, its area, and the volume of the smaller tet on it. */
    private record Facet(double length, double area, double volume) {}

    /** Returns the greatest width of a first node's facets. */
    double width(int node) {
        return widths[node];
    }

    /** Returns the length that the skin may give way by a share of, at a first node. */
    double size(int node) {
        return Math.min(widths[node], MOST_THICKNESSES * thicknesses[node]);
    }

    boolean isInFilm(int node) {
        return thicknesses[node] < FILM * lengths[node];
    }

    private Facet measure(int facet) {
        int a = facets.node(facet, 0);
        int b = facets.node(facet, 1);
        int c = facets.node(facet, 2);
        Vec3 normal = mesh.normal(facet);
        int tet = mesh.tets.find(a, b, c, Simplices.NONE);
        int other = mesh.shape.skin().isInner(facet) ? mesh.tets.find(a, b, c, tet) : tet;
        double volume = tet == Simplices.NONE ? 0 : Math.min(volumeOf(tet), volumeOf(other));
        return new Facet(Math.max(length(a, b), Math.max(length(b, c), length(c, a))), normal.length() / 2, volume);
    }

    private double volumeOf(int tet) {
        return Math.abs(mesh.determinant(tet)) / 6;
    }

    private double length(int from, int to) {
        return Xyz.step(mesh.coordinates(), from, to).length();
    }

    /** Returns for each node the greatest value at it and at its neighbours in the skin. */
    private double[] greatestAround(double[] values) {
        double[] greatest = values.clone();
        for (int at = 0; at < 3 * facets.firstCount(); at++) {
            int node = facets.node(at / 3, at % 3);
            greatest[node] = Math.max(greatest[node], values[facets.node(at / 3, (at + 1) % 3)]);
        }
        return greatest;
    }
}
