package dev.isolane.simd.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link MeanRatio} on lanes, operation for operation.
 *
 * <p>Scalar code copies the edges u, v and w from each element's first node into the scratch array, one row for each
 * component and a chunk of elements at a time, so that the rows stay in the first-level cache.
 */
final class VectorQualityKernels implements QualityKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final VectorSpecies<Long> LONGS = LANES.withLanes(long.class);
    private static final int STEP = LANES.length();
    private static final long SIGN = Long.MIN_VALUE;

    private static final int CHUNK = SCRATCH / 9;
    private static final int X = 0;
    private static final int Y = CHUNK;
    private static final int Z = 2 * CHUNK;
    private static final int U = 0;
    private static final int V = 3 * CHUNK;
    private static final int W = 6 * CHUNK;

    @Override
    public void tets(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            copyTetEdges(xyz, nodes, starts, from, length, scratch);
            signedCubes(scratch, length, out, from);
            signedCubeRoots(out, from, from + length);
        }
    }

    @Override
    public void triangles(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            copyTriangleEdges(xyz, nodes, starts, from, length, scratch);
            triangleRatios(scratch, length, out, from);
        }
    }

    private static void copyTetEdges(double[] xyz, int[] nodes, int[] starts, int from, int length, double[] edges) {
        for (int i = 0; i < length; i++) {
            int at = starts[from + i];
            int origin = 3 * nodes[at];
            double x = xyz[origin];
            double y = xyz[origin + 1];
            double z = xyz[origin + 2];
            copyEdge(x, y, z, xyz, 3 * nodes[at + 1], edges, U + i);
            copyEdge(x, y, z, xyz, 3 * nodes[at + 2], edges, V + i);
            copyEdge(x, y, z, xyz, 3 * nodes[at + 3], edges, W + i);
        }
    }

    private static void copyTriangleEdges(
            double[] xyz, int[] nodes, int[] starts, int from, int length, double[] edges) {
        for (int i = 0; i < length; i++) {
            int at = starts[from + i];
            int origin = 3 * nodes[at];
            double x = xyz[origin];
            double y = xyz[origin + 1];
            double z = xyz[origin + 2];
            copyEdge(x, y, z, xyz, 3 * nodes[at + 1], edges, U + i);
            copyEdge(x, y, z, xyz, 3 * nodes[at + 2], edges, V + i);
        }
    }

    private static void copyEdge(double x, double y, double z, double[] xyz, int end, double[] edges, int place) {
        edges[place + X] = xyz[end] - x;
        edges[place + Y] = xyz[end + 1] - y;
        edges[place + Z] = xyz[end + 2] - z;
    }

    /** Writes the cube of each tet's mean ratio. */
    private static void signedCubes(double[] edges, int length, double[] out, int from) {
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

    /** Replaces each value by the {@link CubeRoot} of its size, with its sign. */
    private static void signedCubeRoots(double[] values, int from, int to) {
        for (int i = from; i < to; i += STEP) {
            LongVector signed = fromArray(LANES, values, i).reinterpretAsLongs();
            LongVector bits = signed.and(~SIGN);
            LongVector third = bits.lanewise(LSHR, 2);
            third = third.add(third.lanewise(LSHR, 2));
            third = third.add(third.lanewise(LSHR, 4));
            third = third.add(third.lanewise(LSHR, 8));
            third = third.add(third.lanewise(LSHR, 16));

            DoubleVector x = bits.reinterpretAsDoubles();
            DoubleVector one = broadcast(LANES, 1.0);
            DoubleVector inverse =
                    LongVector.broadcast(LONGS, CubeRoot.GUESS).sub(third).reinterpretAsDoubles();
            for (int step = 0; step < CubeRoot.STEPS; step++) {
                DoubleVector shortfall = one.sub(x.mul(inverse).mul(inverse.mul(inverse)));
                inverse = inverse.add(inverse.mul(CubeRoot.THIRD).mul(shortfall));
            }
            LongVector root = x.mul(inverse).mul(inverse).reinterpretAsLongs();
            root.or(signed.and(SIGN)).reinterpretAsDoubles().intoArray(values, i);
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
