package dev.isolane.mesh.quality;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.CurvedAngles;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.stream.IntStream;

/** A range of dihedral angles of volume elements and corner angles of surface elements, in degrees. */
final class Angles {
    private static final int[] IN_ORDER =
            IntStream.range(0, ElementType.HEX20.nodeCount()).toArray();

    private double largestCotangent = Double.NEGATIVE_INFINITY;
    private double smallestCotangent = Double.POSITIVE_INFINITY;

    /** Returns the range of the angles of the elements of the mesh's highest dimension. */
    static Angles of(Mesh mesh, Execution execution) {
        int dimension = mesh.dimension();
        Angles total = new Angles();
        try (Job job = Job.start(execution)) {
            job.forRanges(ElementPoints.STAGE, mesh.elementCount(), ElementPoints.BLOCK, (from, to) -> {
                Angles block = new Angles();
                double[] points = ElementPoints.forAnyElement();
                for (int element = from; element < to; element++) {
                    ElementType type = ElementPoints.gather(mesh, element, points);
                    if (type.dimension() == dimension) {
                        block.include(type, Measure.moderate(type, points));
                    }
                }
                total.include(block);
            });
        }
        return total;
    }

    Angles include(ElementType type, double[] points) {
        if (type.isQuadratic()) {
            CurvedAngles curved = new CurvedAngles();
            curved.include(type, points, IN_ORDER, 0);
            widen(curved.largestCotangent(), curved.smallestCotangent());
        } else {
            for (double cotangent : cotangents(type, points)) {
                widen(cotangent, cotangent);
            }
        }
        return this;
    }

    private synchronized void include(Angles other) {
        widen(other.largestCotangent, other.smallestCotangent);
    }

    private void widen(double largest, double smallest) {
        largestCotangent = Math.max(largestCotangent, largest);
        smallestCotangent = Math.min(smallestCotangent, smallest);
    }

    double smallest() {
        return largestCotangent < smallestCotangent ? Double.NaN : degrees(largestCotangent);
    }

    double largest() {
        return largestCotangent < smallestCotangent ? Double.NaN : degrees(smallestCotangent);
    }

    static double[] all(ElementType type, double[] points) {
        double[] angles = cotangents(type, points);
        for (int index = 0; index < angles.length; index++) {
            angles[index] = degrees(angles[index]);
        }
        return angles;
    }

    /** Cotangents order the angles without a transcendental, and stay accurate near 0 and 180 degrees. */
    private static double[] cotangents(ElementType type, double[] points) {
        return switch (type.dimension()) {
            case 1 -> new double[0];
            case 2 -> atCorners(type, points);
            default -> atEdges(type, points);
        };
    }

    private static double[] atCorners(ElementType type, double[] points) {
        int corners = type.cornerCount();
        double[] cotangents = new double[corners];
        for (int corner = 0; corner < corners; corner++) {
            Vec3 forward = Xyz.step(points, corner, (corner + 1) % corners);
            Vec3 backward = Xyz.step(points, corner, (corner + corners - 1) % corners);
            cotangents[corner] = cotangent(forward, backward);
        }
        return cotangents;
    }

    private static double[] atEdges(ElementType type, double[] points) {
        double[] cotangents = new double[type.edgeCount()];
        Vec3[] firstNormals = new Vec3[type.edgeCount()];
        for (int face = 0; face < type.faceCount(); face++) {
            Vec3 normal = ElementPoints.faceNormal(type, points, face);
            int corners = type.faceCornerCount(face);
            int previous = type.faceCorner(face, corners - 1);
            for (int position = 0; position < corners; position++) {
                int corner = type.faceCorner(face, position);
                int edge = type.edgeBetween(previous, corner);
                if (firstNormals[edge] == null) {
                    firstNormals[edge] = normal;
                } else {
                    cotangents[edge] = cotangent(firstNormals[edge], normal.times(-1));
                }
                previous = corner;
            }
        }
        return cotangents;
    }

    /** An angle with a side of no length counts as 0. */
    private static double cotangent(Vec3 a, Vec3 b) {
        double cotangent = a.dot(b) / a.cross(b).length();
        return Double.isNaN(cotangent) ? Double.POSITIVE_INFINITY : cotangent;
    }

    private static double degrees(double cotangent) {
        return StrictMath.toDegrees(StrictMath.atan2(1, cotangent));
    }
}
