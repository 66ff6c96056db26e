package dev.isolane.simd.internal;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The field kernels on the Vector API. */
final class VectorFieldKernels implements FieldKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final VectorSpecies<Long> LONGS = LANES.withLanes(long.class);
    private static final int STEP = LANES.length();
    private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** Doubles of this size have no fraction, so adding it rounds a smaller one. */
    private static final double ALL_WHOLE = 0x1p52;

    /** Element {@code i} has just bit {@code i} set. */
    private static final double[] SINGLE_BITS = new double[Long.SIZE];

    /** For each lane, the number of later ones. */
    private static final long[] LANES_ABOVE = new long[STEP];

    static {
        for (int lane = 0; lane < STEP; lane++) {
            LANES_ABOVE[lane] = STEP - 1L - lane;
        }
        for (int bit = 0; bit < Long.SIZE; bit++) {
            SINGLE_BITS[bit] = Double.longBitsToDouble(1L << bit);
        }
    }

    @Override
    public void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).add(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void add(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).add(b).intoArray(out, i);
        }
    }

    @Override
    public void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).sub(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void subtract(double a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.broadcast(LANES, a).sub(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).mul(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void multiply(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).mul(b).intoArray(out, i);
        }
    }

    @Override
    public void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).div(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void divide(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).div(b).intoArray(out, i);
        }
    }

    @Override
    public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i)
                    .mul(fromArray(LANES, b, i))
                    .add(fromArray(LANES, c, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void multiplyAdd(double[] a, double b, double[] c, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).mul(b).add(fromArray(LANES, c, i)).intoArray(out, i);
        }
    }

    @Override
    public void combine(double[][] terms, double first, double second, double[] out, int count) {
        double[] a = terms[0];
        double[] b = terms[1];
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i)
                    .mul(first)
                    .add(fromArray(LANES, b, i).mul(second))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addTwoMultiples(double[][] terms, double first, double second, double[] out, int count) {
        double[] a = terms[0];
        double[] b = terms[1];
        double[] c = terms[2];
        for (int i = 0; i < count; i += STEP) {
            DoubleVector sum = fromArray(LANES, a, i).add(fromArray(LANES, b, i).mul(first));
            sum.add(fromArray(LANES, c, i).mul(second)).intoArray(out, i);
        }
    }

    @Override
    public void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).min(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void min(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).min(b).intoArray(out, i);
        }
    }

    @Override
    public void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).max(fromArray(LANES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void max(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).max(b).intoArray(out, i);
        }
    }

    @Override
    public void abs(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).abs().intoArray(out, i);
        }
    }

    @Override
    public void sqrt(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, a, i).sqrt().intoArray(out, i);
        }
    }

    @Override
    public void floor(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector value = fromArray(LANES, a, i);
            DoubleVector size = value.abs();
            DoubleVector nearest = size.blend(
                            size.add(ALL_WHOLE).sub(ALL_WHOLE), size.compare(VectorOperators.LT, ALL_WHOLE))
                    .reinterpretAsLongs()
                    .or(value.reinterpretAsLongs().and(Doubles.SIGN))
                    .reinterpretAsDoubles();
            nearest.blend(nearest.sub(1), nearest.compare(VectorOperators.GT, value))
                    .intoArray(out, i);
        }
    }

    @Override
    public void select(double[][] terms, double[] out, int count) {
        double[] a = terms[0];
        double[] b = terms[1];
        double[] ifLess = terms[2];
        double[] otherwise = terms[3];
        for (int i = 0; i < count; i += STEP) {
            fromArray(LANES, otherwise, i)
                    .blend(
                            fromArray(LANES, ifLess, i),
                            fromArray(LANES, a, i).compare(VectorOperators.LT, fromArray(LANES, b, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void interpolate(double[] from, double[] to, double[] shares, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector start = fromArray(LANES, from, i);
            DoubleVector end = fromArray(LANES, to, i);
            DoubleVector share = fromArray(LANES, shares, i);
            DoubleVector rise = end.sub(start);
            DoubleVector.broadcast(LANES, 1.0)
                    .sub(share)
                    .mul(start)
                    .add(share.mul(end))
                    .blend(start.add(share.mul(rise)), rise.abs().compare(VectorOperators.LT, Double.POSITIVE_INFINITY))
                    .blend(start, share.compare(VectorOperators.EQ, 0))
                    .intoArray(out, i);
        }
    }

    @Override
    public void interpolateRows(double[] from, double[] to, RowBlends blends, double[] out) {
        int width = blends.width();
        for (int row = 0; row < blends.shares().length; row++) {
            int first = blends.firstRows()[row] * width;
            int second = blends.secondRows()[row] * width;
            double share = blends.shares()[row];
            if (share == 0) {
                System.arraycopy(from, first, out, row * width, width);
                continue;
            }
            for (int i = 0; i < width; i += STEP) {
                DoubleVector start = fromArray(LANES, from, first + i);
                DoubleVector end = fromArray(LANES, to, second + i);
                DoubleVector rise = end.sub(start);
                start.mul(1 - share)
                        .add(end.mul(share))
                        .blend(
                                start.add(rise.mul(share)),
                                rise.abs().compare(VectorOperators.LT, Double.POSITIVE_INFINITY))
                        .intoArray(out, row * width + i);
            }
        }
    }

    @Override
    public void repeatRow(double[] row, int start, double[] out, int width, int rows) {
        for (int r = 0; r < rows; r++) {
            for (int i = 0; i < width; i += STEP) {
                fromArray(LANES, row, start + i).intoArray(out, r * width + i);
            }
        }
    }

    @Override
    public void spreadColumn(double[] column, int start, double[] out, int width, int rows) {
        for (int r = 0; r < rows; r++) {
            DoubleVector value = DoubleVector.broadcast(LANES, column[start + r]);
            for (int i = 0; i < width; i += STEP) {
                value.intoArray(out, r * width + i);
            }
        }
    }

    @Override
    public long notNegative(double[] values, int start, double sign, double offset) {
        // Gathering sign bits needs no masks, which JDK 17 keeps in whole vectors.
        LongVector infinity = LongVector.broadcast(LONGS, INFINITY_BITS);
        LongVector negative = LongVector.zero(LONGS);
        for (int i = 0; i < Long.SIZE; i += STEP) {
            LongVector bits =
                    fromArray(LANES, values, start + i).fma(sign, offset).reinterpretAsLongs();
            // The bits of a NaN without a sign lie above those of infinity.
            LongVector negativeOrNaN = bits.or(infinity.sub(bits));
            negative = negative.lanewise(VectorOperators.LSHR, STEP).or(negativeOrNaN.and(Long.MIN_VALUE));
        }
        LongVector shifts = LongVector.fromArray(LONGS, LANES_ABOVE, 0);
        return ~negative.lanewise(VectorOperators.LSHR, shifts).reduceLanes(VectorOperators.OR);
    }

    @Override
    public long between(double[] values, int start, double low, double high) {
        // On JDK 17, VectorMask.toLong() is several times slower than blending in each lane's bit.
        DoubleVector none = DoubleVector.zero(LANES);
        DoubleVector laneBits = fromArray(LANES, SINGLE_BITS, 0);
        LongVector bits = none.reinterpretAsLongs();
        for (int i = 0; i < Long.SIZE; i += STEP) {
            DoubleVector value = fromArray(LANES, values, start + i);
            DoubleVector chosen = none.blend(
                    laneBits, value.compare(VectorOperators.GE, low).and(value.compare(VectorOperators.LE, high)));
            bits = bits.or(chosen.reinterpretAsLongs().lanewise(VectorOperators.LSHL, i));
        }
        return bits.reduceLanes(VectorOperators.OR);
    }
}
