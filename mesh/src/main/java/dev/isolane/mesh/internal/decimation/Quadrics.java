package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;

/**
 * For each node, the sum of the squared distances to the planes of the triangles that it stands for, weighted by their
 * areas, and to the lines of the segments (Garland and Heckbert 1997).
 *
 * <p>The error at an offset {@code d} from the node is {@code d.A.d + 2 b.d + c}. Measuring from the node itself keeps it
 * accurate far from the origin. A thread writes only the nodes of its own zone.
 */
final class Quadrics {
    /** Where the terms stand: the upper half of A, then b, then c. */
    private static final int XX = 0;

    private static final int XY = 1;
    private static final int XZ = 2;
    private static final int YY = 3;
    private static final int YZ = 4;
    private static final int ZZ = 5;
    private static final int B = 6;
    private static final int C = 9;

    /** Twice the area of the first triangles at the nodes that a node stands for. */
    private static final int AREA = 10;

    /** Six times the volume that merges into a node have lost, for a later merge to make up. */
    private static final int DEBT = 11;

    private static final int TERMS = 12;
    private static final int BLOCK = 1 << 12;

    /** A pull towards the edge's middle, as a share of A's trace. It settles the place along flat or straight stretches. */
    private static final double PULL = 1e-4;

    private final double[] terms;

    Quadrics(EditMesh mesh, Job job) {
        if (mesh.nodeSlotCount() > Require.MAX_ARRAY_LENGTH / TERMS) {
            throw new BadInputException("a surface of " + mesh.nodeSlotCount()
                    + " nodes is too large to decimate at once; do it block by block");
        }
        terms = new double[TERMS * mesh.nodeSlotCount()];
        job.forRanges(Job.UNREPORTED, mesh.nodeSlotCount(), BLOCK, (from, to) -> {
            for (int node = from; node < to; node++) {
                addStar(mesh, node);
            }
        });
    }

    private void addStar(EditMesh mesh, int node) {
        for (int index = 0; index < mesh.facets.degree(node); index++) {
            Vec3 normal = mesh.normal(mesh.facets.around(node, index));
            double area = normal.length();
            addProduct(node, normal, area > 0 ? 1 / area : 0);
            terms[TERMS * node + AREA] += area;
        }
        for (int index = 0; index < mesh.segments.degree(node); index++) {
            int segment = mesh.segments.around(node, index);
            Vec3 along = Xyz.step(mesh.coordinates(), mesh.segments.node(segment, 0), mesh.segments.node(segment, 1));
            addProduct(node, along, -1);
            terms[TERMS * node + XX] += along.dot(along);
            terms[TERMS * node + YY] += along.dot(along);
            terms[TERMS * node + ZZ] += along.dot(along);
        }
    }

    private void addProduct(int node, Vec3 vector, double weight) {
        int at = TERMS * node;
        Vec3 weighted = vector.times(weight);
        terms[at + XX] += vector.x() * weighted.x();
        terms[at + XY] += vector.x() * weighted.y();
        terms[at + XZ] += vector.x() * weighted.z();
        terms[at + YY] += vector.y() * weighted.y();
        terms[at + YZ] += vector.y() * weighted.z();
        terms[at + ZZ] += vector.z() * weighted.z();
    }

    double area(int node) {
        return terms[TERMS * node + AREA];
    }

    double debt(int node) {
        return terms[TERMS * node + DEBT];
    }

    /** Returns the error at the node itself. */
    double error(int node) {
        return terms[TERMS * node + C];
    }

    /** Returns {@code d.A.d}. */
    double bend(int node, Vec3 offset) {
        return offset.dot(timesA(node, offset));
    }

    /** Returns {@code b.d}. */
    double slope(int node, Vec3 offset) {
        return offset.dot(linear(node));
    }

    double error(int node, Vec3 offset) {
        return bend(node, offset) + 2 * slope(node, offset) + error(node);
    }

    /**
     * Returns the offset from an edge's head at which the error of both ends is least, among those within a freedom whose
     * product with a vector is given (Lindstrom and Turk 1998). That holds only as far as a step of the edge's length
     * allows. The offset is NaN if the nodes have no area.
     */
    Vec3 bestOffset(int tail, int head, Vec3 toTail, Freedom freedom, VolumePlane plane) {
        int one = TERMS * tail;
        int other = TERMS * head;
        double xx = terms[one + XX] + terms[other + XX];
        double xy = terms[one + XY] + terms[other + XY];
        double xz = terms[one + XZ] + terms[other + XZ];
        double yy = terms[one + YY] + terms[other + YY];
        double yz = terms[one + YZ] + terms[other + YZ];
        double zz = terms[one + ZZ] + terms[other + ZZ];
        // Scaling the equations keeps their determinant within the range of doubles.
        double scale = 1 / (xx + yy + zz);
        Vec3 rowX = new Vec3(scale * xx + PULL, scale * xy, scale * xz);
        Vec3 rowY = new Vec3(scale * xy, scale * yy + PULL, scale * yz);
        Vec3 rowZ = new Vec3(scale * xz, scale * yz, scale * zz + PULL);
        Vec3 middle = toTail.times(0.5);
        Vec3 slope = halfSlope(head, middle).plus(halfSlope(tail, middle.times(-1)));
        Vec3 downhill = Vectors.solve(rowX, rowY, rowZ, slope.times(scale));
        Vec3 lift = Vectors.solve(rowX, rowY, rowZ, plane.normal());
        if (freedom.dimensions() == 2) {
            Vec3 axis = freedom.axis();
            Vec3 across = Vectors.solve(rowX, rowY, rowZ, axis);
            downhill = freedom.allowedPart(downhill.minus(across.times(axis.dot(downhill) / axis.dot(across))));
            lift = freedom.allowedPart(lift.minus(across.times(axis.dot(lift) / axis.dot(across))));
        }
        Vec3 best = middle.minus(downhill);
        double steps = plane.lossAt(best) / lift.dot(plane.normal());
        double most = Math.sqrt(toTail.dot(toTail) / lift.dot(lift));
        return Double.isFinite(steps) ? best.plus(lift.times(Math.max(-most, Math.min(steps, most)))) : best;
    }

    /** Gives one node the sum of two, measured from a place that lies at these offsets from them. */
    void merge(int gone, Vec3 fromGone, int kept, Vec3 fromKept, double debt) {
        Vec3 slope = halfSlope(gone, fromGone).plus(halfSlope(kept, fromKept));
        int at = TERMS * kept;
        terms[at + C] = error(gone, fromGone) + error(kept, fromKept);
        terms[at + B] = slope.x();
        terms[at + B + 1] = slope.y();
        terms[at + B + 2] = slope.z();
        for (int term = XX; term <= ZZ; term++) {
            terms[at + term] += terms[TERMS * gone + term];
        }
        terms[at + AREA] += area(gone);
        terms[at + DEBT] = debt;
    }

    private Vec3 halfSlope(int node, Vec3 offset) {
        return timesA(node, offset).plus(linear(node));
    }

    private Vec3 timesA(int node, Vec3 offset) {
        int at = TERMS * node;
        return new Vec3(
                terms[at + XX] * offset.x() + terms[at + XY] * offset.y() + terms[at + XZ] * offset.z(),
                terms[at + XY] * offset.x() + terms[at + YY] * offset.y() + terms[at + YZ] * offset.z(),
                terms[at + XZ] * offset.x() + terms[at + YZ] * offset.y() + terms[at + ZZ] * offset.z());
    }

    private Vec3 linear(int node) {
        int at = TERMS * node + B;
        return new Vec3(terms[at], terms[at + 1], terms[at + 2]);
    }
}
