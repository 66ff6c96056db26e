package dev.isolane.mesh.quality;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.simd.internal.CubeRoot;
import dev.isolane.simd.internal.MeanRatio;

/** Measures that compare the Jacobian at each corner with that of the regular element, whose edges are all equal. */
final class Corners {
    private static final double SIN_60 = Math.sqrt(3) / 2;
    private static final double SIN_45 = Math.sqrt(0.5);

    // Each corner, and then the far ends of its edges in right-handed order. A pyramid's apex has no Jacobian.
    private static final int[][] TET = {{0, 1, 2, 3}, {1, 2, 0, 3}, {2, 0, 1, 3}, {3, 2, 1, 0}};
    private static final int[][] PYRAMID = {{0, 1, 3, 4}, {1, 2, 0, 4}, {2, 3, 1, 4}, {3, 0, 2, 4}};
    private static final int[][] WEDGE = {
        {0, 1, 2, 3}, {1, 2, 0, 4}, {2, 0, 1, 5}, {3, 5, 4, 0}, {4, 3, 5, 1}, {5, 4, 3, 2}
    };
    private static final int[][] HEX = {
        {0, 1, 3, 4}, {1, 2, 0, 5}, {2, 3, 1, 6}, {3, 0, 2, 7}, {4, 7, 5, 0}, {5, 4, 6, 1}, {6, 5, 7, 2}, {7, 6, 4, 3}
    };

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
        return Points.step(points, 0, 1).length() > 0 ? 1 : 0;
    }

    private static double ofSurface(ElementType type, double[] points, Measure measure) {
        int corners = type.cornerCount();
        Vec3 normal = Points.surfaceNormal(type, points);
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
        ElementType linear = type.linear();
        double regular = regularDeterminant(linear);
        double worstCube = 1;
        for (int[] corner : cornersOf(linear)) {
            Vec3 a = tangent(type, points, corner[0], corner[1]);
            Vec3 b = tangent(type, points, corner[0], corner[2]);
            Vec3 c = tangent(type, points, corner[0], corner[3]);
            double determinant = a.dot(b.cross(c));
            double meanSquare = squaredNorm(linear, a, b, c) / 3;
            double best = regular * regular * meanSquare * meanSquare * meanSquare;
            worstCube = Math.min(worstCube, ratio(determinant * Math.abs(determinant), best));
        }
        return Math.copySign(Math.min(1, CubeRoot.of(Math.abs(worstCube))), worstCube + 0.0);
    }

    private static double volumeScaledJacobian(ElementType type, double[] points) {
        double regular = regularDeterminant(type.linear());
        double worst = 1;
        for (int[] corner : cornersOf(type.linear())) {
            Vec3 a = tangent(type, points, corner[0], corner[1]);
            Vec3 b = tangent(type, points, corner[0], corner[2]);
            Vec3 c = tangent(type, points, corner[0], corner[3]);
            worst = Math.min(worst, ratio(a.dot(b.cross(c)), regular * a.length() * b.length() * c.length()));
        }
        return worst;
    }

    /** Returns the squared Frobenius norm of the map from the regular corner to the one with these edges. */
    private static double squaredNorm(ElementType linear, Vec3 a, Vec3 b, Vec3 c) {
        double aa = a.dot(a);
        double bb = b.dot(b);
        double cc = c.dot(c);
        if (linear == ElementType.HEX) {
            return aa + bb + cc;
        }
        double ab = a.dot(b);
        double sideways = a.dot(c) + b.dot(c);
        return switch (linear) {
            case TET -> 1.5 * (aa + bb + cc) - ab - sideways;
            case PYRAMID -> 1.5 * (aa + bb) + ab + 2 * (cc - sideways);
            default -> (aa + bb - ab) * 4 / 3 + cc;
        };
    }

    private static double regularDeterminant(ElementType linear) {
        return switch (linear) {
            case TET, PYRAMID -> SIN_45;
            case WEDGE -> SIN_60;
            default -> 1;
        };
    }

    private static int[][] cornersOf(ElementType linear) {
        return switch (linear) {
            case TET -> TET;
            case PYRAMID -> PYRAMID;
            case WEDGE -> WEDGE;
            default -> HEX;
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
