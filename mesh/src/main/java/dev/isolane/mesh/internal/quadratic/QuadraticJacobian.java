package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Xyz;

/**
 * Bounds the Jacobian of a 10-node tet everywhere within it. The determinant is a cubic, which is no less than the
 * least of its Bernstein coefficients. One thread's scratch.
 */
final class QuadraticJacobian {
    /** The Bezier points as x, y, z triples, for each two corners: that of their edge, or a corner itself. */
    private final double[] controls = new double[3 * 4 * 4];

    /** The determinants of the three slopes, each taken at any of the corners. */
    private final double[][][] determinants = new double[4][4][4];

    /** Returns a lower bound of the Jacobian, as a share of that of the straight tet. */
    double leastShare(Mesh mesh, int tet) {
        loadControls(mesh, tet);
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                Vec3 across = halfSlope(a, 1).cross(halfSlope(b, 2));
                for (int c = 0; c < 4; c++) {
                    determinants[a][b][c] = 8 * across.dot(halfSlope(c, 3));
                }
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < 4; a++) {
            for (int b = a; b < 4; b++) {
                for (int c = b; c < 4; c++) {
                    least = Math.min(least, turns(a, b, c) + turns(a, c, b));
                }
            }
        }
        return least / 6 / control(1, 1).cross(control(2, 2)).dot(control(3, 3));
    }

    /** Measures from the first corner. */
    private void loadControls(Mesh mesh, int tet) {
        double[] xyz = mesh.coordinates();
        int first = mesh.node(tet, 0);
        for (int corner = 0; corner < 4; corner++) {
            putControl(corner, corner, Xyz.step(xyz, first, mesh.node(tet, corner)));
        }
        for (int edge = 0; edge < ElementType.TET.edgeCount(); edge++) {
            int one = ElementType.TET.edgeCorner(edge, 0);
            int other = ElementType.TET.edgeCorner(edge, 1);
            Vec3 chordMiddle = control(one, one).plus(control(other, other)).times(0.5);
            putControl(
                    one,
                    other,
                    Xyz.step(xyz, first, mesh.node(tet, 4 + edge)).times(2).minus(chordMiddle));
        }
    }

    private void putControl(int corner, int other, Vec3 point) {
        Xyz.put(controls, 4 * corner + other, point);
        Xyz.put(controls, 4 * other + corner, point);
    }

    private Vec3 control(int corner, int other) {
        return Xyz.point(controls, 4 * corner + other);
    }

    /** Returns half the slope at a corner, in the direction from the first corner to another. */
    private Vec3 halfSlope(int corner, int towards) {
        return Xyz.step(controls, 4 * corner, 4 * corner + towards);
    }

    /** Sums the determinants of the slopes at three corners, over their three cyclic orders. */
    private double turns(int a, int b, int c) {
        return determinants[a][b][c] + determinants[b][c][a] + determinants[c][a][b];
    }
}
