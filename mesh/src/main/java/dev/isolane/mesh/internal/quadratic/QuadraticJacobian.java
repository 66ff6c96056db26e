package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;

/**
 * Bounds the Jacobian of a 10-node tet everywhere within it. The determinant is a cubic, which is no less than the
 * least of its Bernstein coefficients.
 */
final class QuadraticJacobian {
    private QuadraticJacobian() {}

    /** Returns a lower bound of the Jacobian, as a share of that of the straight tet. */
    static double leastShare(Mesh mesh, int tet) {
        Vec3[][] slopes = new Vec3[3][4];
        for (int corner = 0; corner < 4; corner++) {
            for (int direction = 0; direction < 3; direction++) {
                slopes[direction][corner] = controlPoint(mesh, tet, corner, direction + 1)
                        .minus(controlPoint(mesh, tet, corner, 0))
                        .times(2);
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < 4; a++) {
            for (int b = a; b < 4; b++) {
                for (int c = b; c < 4; c++) {
                    least = Math.min(least, (turns(slopes, a, b, c) + turns(slopes, a, c, b)) / 6);
                }
            }
        }
        return least / fromFirst(mesh, tet, 1).cross(fromFirst(mesh, tet, 2)).dot(fromFirst(mesh, tet, 3));
    }

    /** Sums the determinants of the slopes at three corners, over their three cyclic orders. */
    private static double turns(Vec3[][] slopes, int a, int b, int c) {
        return slopes[0][a].cross(slopes[1][b]).dot(slopes[2][c])
                + slopes[0][b].cross(slopes[1][c]).dot(slopes[2][a])
                + slopes[0][c].cross(slopes[1][a]).dot(slopes[2][b]);
    }

    /** Returns the Bezier point of the edge between two corners, or of a corner that is given twice. */
    private static Vec3 controlPoint(Mesh mesh, int tet, int corner, int other) {
        if (corner == other) {
            return fromFirst(mesh, tet, corner);
        }
        Vec3 chordMiddle =
                fromFirst(mesh, tet, corner).plus(fromFirst(mesh, tet, other)).times(0.5);
        return fromFirst(mesh, tet, 4 + ElementType.TET.edgeBetween(corner, other))
                .times(2)
                .minus(chordMiddle);
    }

    private static Vec3 fromFirst(Mesh mesh, int tet, int position) {
        return mesh.point(mesh.node(tet, position)).minus(mesh.point(mesh.node(tet, 0)));
    }
}
