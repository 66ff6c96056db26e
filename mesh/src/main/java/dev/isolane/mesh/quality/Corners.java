package dev.isolane.mesh.quality;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.simd.internal.CornerShape;
import dev.isolane.simd.internal.MeanRatio;

/** Measures that compare the Jacobian at each corner with that of the regular element, whose edges are all equal. */
final class Corners {
    private static final double SIN_60 = Math.sqrt(3) / 2;

    private Corners() {}

    static double meanRatio(ElementType type, double[] points) {
        if (type == ElementType.TET) {
            return MeanRatio.ofTet(points, 0, 1, 2, 3);
        }
        if (type == ElementType.TRIANGLE) {
            return MeanRatio.ofTriangle(points, 0, 1, 2);
        }
        return switch (type.dimension()) {
            case 1 -> ofLine(points);
            case 2 -> ofSurface(type, points, Measure.MEAN_RATIO);
            default -> volumeMeanRatio(type, points);
        };
    }

    static double scaledJacobian(ElementType type, double[] points) {
        double worst = switch (type.dimension()) {
            case 1 -> ofLine(points);
            case 2 -> ofSurface(type, points, Measure.SCALED_JACOBIAN);
            default -> volumeScaledJacobian(type, points);
        };
        return Math.max(-1, worst);
    }

    private static double ofLine(double[] points) {
        return Xyz.step(points, 0, 1).length() > 0 ? 1 : 0;
    }

    private static double ofSurface(ElementType type, double[] points, Measure measure) {
        int corners = type.cornerCount();
        Vec3 normal = ElementPoints.surfaceNormal(type, points);
        double regularArea = normal.length() * (corners == 3 ? SIN_60 : 1);
        double worst = 1;
        for (int corner = 0; corner < corners; corner++) {
            Vec3 a = tangent(type, points, corner, (corner + 1) % corners);
            Vec3 b = tangent(type, points, corner, (corner + corners - 1) % corners);
            double squares = a.dot(a) + b.dot(b);
            double squaredNorm = corners == 3 ? (squares - a.dot(b)) * 4 / 3 : squares;
            double scale = measure == Measure.MEAN_RATIO ? squaredNorm / 2 : a.length() * b.length();
            worst = Math.min(worst, ratio(a.cross(b).dot(normal), regularArea * scale));
        }
        return worst;
    }

    private static double volumeMeanRatio(ElementType type, double[] points) {
        CornerShape shape = shapeOf(type);
        double worstCube = 1;
        for (int corner = 0; corner < shape.corners(); corner++) {
            Vec3 a = tangent(type, points, shape.node(corner, 0), shape.node(corner, 1));
            Vec3 b = tangent(type, points, shape.node(corner, 0), shape.node(corner, 2));
            Vec3 c = tangent(type, points, shape.node(corner, 0), shape.node(corner, 3));
            double cube =
                    shape.signedCube(a.dot(b.cross(c)), a.dot(a) + b.dot(b), a.dot(b), c.dot(c), a.dot(c) + b.dot(c));
            worstCube = Math.min(worstCube, cube);
        }
        return MeanRatio.fromCube(worstCube);
    }

    private static double volumeScaledJacobian(ElementType type, double[] points) {
        CornerShape shape = shapeOf(type);
        double regular = shape.regularDeterminant();
        double worst = 1;
        for (int corner = 0; corner < shape.corners(); corner++) {
            Vec3 a = tangent(type, points, shape.node(corner, 0), shape.node(corner, 1));
            Vec3 b = tangent(type, points, shape.node(corner, 0), shape.node(corner, 2));
            Vec3 c = tangent(type, points, shape.node(corner, 0), shape.node(corner, 3));
            worst = Math.min(worst, ratio(a.dot(b.cross(c)), regular * a.length() * b.length() * c.length()));
        }
        return worst;
    }

    private static CornerShape shapeOf(ElementType type) {
        return switch (type.linear()) {
            case TET -> CornerShape.TET;
            case PYRAMID -> CornerShape.PYRAMID;
            case WEDGE -> CornerShape.WEDGE;
            default -> CornerShape.HEX;
        };
    }

    /** Returns the derivative of an edge at one end, which for a straight edge is the step to the other. */
    private static Vec3 tangent(ElementType type, double[] points, int from, int to) {
        double x = points[3 * to] - points[3 * from];
        double y = points[3 * to + 1] - points[3 * from + 1];
        double z = points[3 * to + 2] - points[3 * from + 2];
        if (type.isQuadratic()) {
            int middle = type.cornerCount() + type.edgeBetween(from, to);
            x = 4 * (points[3 * middle] - points[3 * from]) - x;
            y = 4 * (points[3 * middle + 1] - points[3 * from + 1]) - y;
            z = 4 * (points[3 * middle + 2] - points[3 * from + 2]) - z;
        }
        return new Vec3(x, y, z);
    }

    private static double ratio(double value, double best) {
        return best > 0 ? value / best + 0.0 : 0;
    }
}
