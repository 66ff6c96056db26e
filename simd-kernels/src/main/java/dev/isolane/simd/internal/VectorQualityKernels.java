package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.EdgeRows.U;
import static dev.isolane.simd.internal.EdgeRows.V;
import static dev.isolane.simd.internal.EdgeRows.W;
import static dev.isolane.simd.internal.EdgeRows.X;
import static dev.isolane.simd.internal.EdgeRows.Y;
import static dev.isolane.simd.internal.EdgeRows.Z;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LE;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The quality kernels on lanes, operation for operation, a chunk of {@link EdgeRows} at a time. The loops repeat their
 * loads and products, because a vector that is passed to a method which C2 does not inline gets allocated.
 */
final class VectorQualityKernels implements QualityKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final int STEP = LANES.length();

    @Override
    public void tets(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int from = 0; from < count; from += EdgeRows.LENGTH) {
            EdgeRows edges = new EdgeRows(xyz, nodes, starts, from, Math.min(EdgeRows.LENGTH, count - from), scratch);
            edges.copy(0, 1, 2, 3);
            tetCubes(scratch, edges.length(), out, from);
        }
        VectorCubeRoot.ofSigned(out, count);
    }

    @Override
    public void triangles(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int from = 0; from < count; from += EdgeRows.LENGTH) {
            EdgeRows edges = new EdgeRows(xyz, nodes, starts, from, Math.min(EdgeRows.LENGTH, count - from), scratch);
            edges.copy(U, 0, 1);
            edges.copy(V, 0, 2);
            triangleRatios(scratch, edges.length(), out, from);
        }
    }

    @Override
    public void quads(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        Arrays.fill(out, 0, count, 1);
        for (int from = 0; from < count; from += EdgeRows.LENGTH) {
            EdgeRows edges = new EdgeRows(xyz, nodes, starts, from, Math.min(EdgeRows.LENGTH, count - from), scratch);
            edges.copy(U, 0, 2);
            edges.copy(V, 1, 3);
            crossIntoW(scratch, edges.length());
            for (int corner = 0; corner < 4; corner++) {
                edges.copy(U, corner, (corner + 1) % 4);
                edges.copy(V, corner, (corner + 3) % 4);
                keepWorstQuadCorner(scratch, edges.length(), out, from);
            }
        }
    }

    @Override
    public void solids(
            CornerShape shape, double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        Arrays.fill(out, 0, count, 1);
        for (int from = 0; from < count; from += EdgeRows.LENGTH) {
            EdgeRows edges = new EdgeRows(xyz, nodes, starts, from, Math.min(EdgeRows.LENGTH, count - from), scratch);
            for (int corner = 0; corner < shape.corners(); corner++) {
                edges.copy(shape.node(corner, 0), shape.node(corner, 1), shape.node(corner, 2), shape.node(corner, 3));
                keepWorstCube(shape, scratch, edges.length(), out, from);
            }
        }
        VectorCubeRoot.ofSigned(out, count);
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, out, i).min(1.0).max(-1.0).intoArray(out, i);
        }
    }

    /** Writes the cube of each tet's mean ratio. */
    private static void tetCubes(double[] edges, int length, double[] out, int from) {
        for (int i = 0; i < length; i += STEP) {
            DoubleVector ux = fromArray(LANES, edges, U + X + i);
            DoubleVector uy = fromArray(LANES, edges, U + Y + i);
            DoubleVector uz = fromArray(LANES, edges, U + Z + i);
            DoubleVector vx = fromArray(LANES, edges, V + X + i);
            DoubleVector vy = fromArray(LANES, edges, V + Y + i);
            DoubleVector vz = fromArray(LANES, edges, V + Z + i);
            DoubleVector wx = fromArray(LANES, edges, W + X + i);
            DoubleVector wy = fromArray(LANES, edges, W + Y + i);
            DoubleVector wz = fromArray(LANES, edges, W + Z + i);
            DoubleVector determinant = ux.mul(vy.mul(wz).sub(vz.mul(wy)))
                    .add(uy.mul(vz.mul(wx).sub(vx.mul(wz))))
                    .add(uz.mul(vx.mul(wy).sub(vy.mul(wx))));

            DoubleVector uu = ux.mul(ux).add(uy.mul(uy)).add(uz.mul(uz));
            DoubleVector vv = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz));
            DoubleVector ww = wx.mul(wx).add(wy.mul(wy)).add(wz.mul(wz));
            DoubleVector sumX = ux.add(vx).add(wx);
            DoubleVector sumY = uy.add(vy).add(wy);
            DoubleVector sumZ = uz.add(vz).add(wz);
            DoubleVector squaredSum = sumX.mul(sumX).add(sumY.mul(sumY)).add(sumZ.mul(sumZ));
            DoubleVector inverseSquares =
                    broadcast(LANES, 1.0).div(uu.add(vv).add(ww).mul(4.0).sub(squaredSum));

            DoubleVector thickness = determinant.mul(inverseSquares);
            DoubleVector cube =
                    thickness.mul(thickness.abs()).mul(MeanRatio.TET_FACTOR).mul(inverseSquares);
            cube.blend(0.0, determinant.compare(EQ, 0.0)).intoArray(out, from + i);
        }
    }

    /** Lowers each result to the {@link CornerShape#signedCube} of the corner in the rows. */
    private static void keepWorstCube(CornerShape shape, double[] edges, int length, double[] out, int from) {
        CornerShape.Weights weights = shape.weights();
        double regular = shape.regularDeterminant() * shape.regularDeterminant();
        for (int i = 0; i < length; i += STEP) {
            DoubleVector ux = fromArray(LANES, edges, U + X + i);
            DoubleVector uy = fromArray(LANES, edges, U + Y + i);
            DoubleVector uz = fromArray(LANES, edges, U + Z + i);
            DoubleVector vx = fromArray(LANES, edges, V + X + i);
            DoubleVector vy = fromArray(LANES, edges, V + Y + i);
            DoubleVector vz = fromArray(LANES, edges, V + Z + i);
            DoubleVector wx = fromArray(LANES, edges, W + X + i);
            DoubleVector wy = fromArray(LANES, edges, W + Y + i);
            DoubleVector wz = fromArray(LANES, edges, W + Z + i);
            DoubleVector determinant = ux.mul(vy.mul(wz).sub(vz.mul(wy)))
                    .add(uy.mul(vz.mul(wx).sub(vx.mul(wz))))
                    .add(uz.mul(vx.mul(wy).sub(vy.mul(wx))));

            DoubleVector uu = ux.mul(ux).add(uy.mul(uy)).add(uz.mul(uz));
            DoubleVector vv = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz));
            DoubleVector ww = wx.mul(wx).add(wy.mul(wy)).add(wz.mul(wz));
            DoubleVector uv = ux.mul(vx).add(uy.mul(vy)).add(uz.mul(vz));
            DoubleVector uw = ux.mul(wx).add(uy.mul(wy)).add(uz.mul(wz));
            DoubleVector vw = vx.mul(wx).add(vy.mul(wy)).add(vz.mul(wz));
            DoubleVector meanSquare = uu.add(vv)
                    .mul(weights.base())
                    .add(uv.mul(weights.baseAngle()))
                    .add(ww.mul(weights.rise()))
                    .add(uw.add(vw).mul(weights.lean()))
                    .div(3.0);

            DoubleVector best = meanSquare.mul(regular).mul(meanSquare).mul(meanSquare);
            DoubleVector cube =
                    determinant.mul(determinant.abs()).div(best).add(0.0).blend(0.0, best.compare(LE, 0.0));
            fromArray(LANES, out, from + i).min(cube).intoArray(out, from + i);
        }
    }

    private static void crossIntoW(double[] edges, int length) {
        for (int i = 0; i < length; i += STEP) {
            DoubleVector ux = fromArray(LANES, edges, U + X + i);
            DoubleVector uy = fromArray(LANES, edges, U + Y + i);
            DoubleVector uz = fromArray(LANES, edges, U + Z + i);
            DoubleVector vx = fromArray(LANES, edges, V + X + i);
            DoubleVector vy = fromArray(LANES, edges, V + Y + i);
            DoubleVector vz = fromArray(LANES, edges, V + Z + i);
            uy.mul(vz).sub(uz.mul(vy)).intoArray(edges, W + X + i);
            uz.mul(vx).sub(ux.mul(vz)).intoArray(edges, W + Y + i);
            ux.mul(vy).sub(uy.mul(vx)).intoArray(edges, W + Z + i);
        }
    }

    /** Lowers each result to the mean ratio of the corner between u and v, in the quad whose normal is w. */
    private static void keepWorstQuadCorner(double[] edges, int length, double[] out, int from) {
        for (int i = 0; i < length; i += STEP) {
            DoubleVector ux = fromArray(LANES, edges, U + X + i);
            DoubleVector uy = fromArray(LANES, edges, U + Y + i);
            DoubleVector uz = fromArray(LANES, edges, U + Z + i);
            DoubleVector vx = fromArray(LANES, edges, V + X + i);
            DoubleVector vy = fromArray(LANES, edges, V + Y + i);
            DoubleVector vz = fromArray(LANES, edges, V + Z + i);
            DoubleVector wx = fromArray(LANES, edges, W + X + i);
            DoubleVector wy = fromArray(LANES, edges, W + Y + i);
            DoubleVector wz = fromArray(LANES, edges, W + Z + i);
            DoubleVector determinant = uy.mul(vz)
                    .sub(uz.mul(vy))
                    .mul(wx)
                    .add(uz.mul(vx).sub(ux.mul(vz)).mul(wy))
                    .add(ux.mul(vy).sub(uy.mul(vx)).mul(wz));

            DoubleVector uu = ux.mul(ux).add(uy.mul(uy)).add(uz.mul(uz));
            DoubleVector vv = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz));
            DoubleVector ww = wx.mul(wx).add(wy.mul(wy)).add(wz.mul(wz));
            DoubleVector best = ww.sqrt().mul(uu.add(vv).mul(0.5));
            DoubleVector ratio = determinant.div(best).add(0.0).blend(0.0, best.compare(LE, 0.0));
            fromArray(LANES, out, from + i).min(ratio).intoArray(out, from + i);
        }
    }

    private static void triangleRatios(double[] edges, int length, double[] out, int from) {
        for (int i = 0; i < length; i += STEP) {
            DoubleVector ux = fromArray(LANES, edges, U + X + i);
            DoubleVector uy = fromArray(LANES, edges, U + Y + i);
            DoubleVector uz = fromArray(LANES, edges, U + Z + i);
            DoubleVector vx = fromArray(LANES, edges, V + X + i);
            DoubleVector vy = fromArray(LANES, edges, V + Y + i);
            DoubleVector vz = fromArray(LANES, edges, V + Z + i);
            DoubleVector nx = uy.mul(vz).sub(uz.mul(vy));
            DoubleVector ny = uz.mul(vx).sub(ux.mul(vz));
            DoubleVector nz = ux.mul(vy).sub(uy.mul(vx));
            DoubleVector twiceArea = nx.mul(nx).add(ny.mul(ny)).add(nz.mul(nz)).sqrt();

            DoubleVector wx = vx.sub(ux);
            DoubleVector wy = vy.sub(uy);
            DoubleVector wz = vz.sub(uz);
            DoubleVector uu = ux.mul(ux).add(uy.mul(uy)).add(uz.mul(uz));
            DoubleVector vv = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz));
            DoubleVector ww = wx.mul(wx).add(wy.mul(wy)).add(wz.mul(wz));
            DoubleVector ratio =
                    twiceArea.mul(MeanRatio.TRIANGLE_FACTOR).div(uu.add(vv).add(ww));
            ratio.blend(0.0, twiceArea.compare(EQ, 0.0)).intoArray(out, from + i);
        }
    }
}
