package dev.isolane.mesh.quality;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.internal.util.Xyz;

/** Volumes, areas and lengths. A volume is the flux of the position through the faces, over three. */
final class Sizes {
    private Sizes() {}

    static double size(ElementType type, double[] points) {
        return switch (type.dimension()) {
            case 1 -> length(type, points);
            case 2 -> area(type, points);
            default -> volume(type, points);
        };
    }

    static double volume(ElementType type, double[] points) {
        if (type == ElementType.TET) {
            return ElementPoints.determinant(points, 0, 1, 2, 3) / 6;
        }
        double flux = 0;
        for (int face = 0; face < type.faceCount(); face++) {
            flux += type.isQuadratic() ? FaceQuadrature.of(type, face).flux(points) : linearFlux(type, points, face);
        }
        return flux / 3;
    }

    /** The flux through a bilinear face is the mean of those through its two triangulations. */
    private static double linearFlux(ElementType type, double[] points, int face) {
        int a = type.faceCorner(face, 0);
        int b = type.faceCorner(face, 1);
        int c = type.faceCorner(face, 2);
        if (type.faceCornerCount(face) == 3) {
            return ElementPoints.determinant(points, 0, a, b, c) / 2;
        }
        int d = type.faceCorner(face, 3);
        // The normal is square to both diagonals, so the middle of any edge serves for the face's centre.
        Vec3 twiceMiddle = Xyz.step(points, 0, a).plus(Xyz.step(points, 0, b));
        return ElementPoints.normal(points, a, b, c, d).dot(twiceMiddle) / 4;
    }

    static double area(ElementType type, double[] points) {
        if (type == ElementType.TRIANGLE) {
            return ElementPoints.surfaceNormal(type, points).length() / 2;
        }
        if (type.dimension() == 2) {
            return FaceQuadrature.of(type, 0).area(points);
        }
        double area = 0;
        for (int face = 0; face < type.faceCount(); face++) {
            area += type.isQuadratic() || type.faceCornerCount(face) == 4
                    ? FaceQuadrature.of(type, face).area(points)
                    : ElementPoints.faceNormal(type, points, face).length() / 2;
        }
        return area;
    }

    private static double length(ElementType type, double[] points) {
        Vec3 chord = Xyz.step(points, 0, 1);
        if (!type.isQuadratic()) {
            return chord.length();
        }
        Vec3 bulge = Xyz.step(points, 0, 2).minus(chord.times(0.5));
        double length = 0;
        for (int point = 0; point < FaceQuadrature.GAUSS_PLACES.length; point++) {
            Vec3 tangent = chord.plus(bulge.times(4 - 8 * FaceQuadrature.GAUSS_PLACES[point]));
            length += FaceQuadrature.GAUSS_WEIGHTS[point] * tangent.length();
        }
        return length;
    }
}
