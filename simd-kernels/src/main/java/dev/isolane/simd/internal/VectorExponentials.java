package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.Doubles.EXPONENT_BIAS;
import static dev.isolane.simd.internal.Doubles.MANTISSA;
import static dev.isolane.simd.internal.Doubles.MANTISSA_BITS;
import static dev.isolane.simd.internal.Doubles.ROUNDABLE;
import static dev.isolane.simd.internal.Doubles.ROUNDER;
import static dev.isolane.simd.internal.Doubles.ROUNDER_BITS;
import static dev.isolane.simd.internal.Doubles.SIGN;
import static dev.isolane.simd.internal.Doubles.SIGN_POSITION;
import static dev.isolane.simd.internal.Exponentials.EXPONENTIAL;
import static dev.isolane.simd.internal.Exponentials.EXP_LIMIT;
import static dev.isolane.simd.internal.Exponentials.LEAST_MANTISSA_BITS;
import static dev.isolane.simd.internal.Exponentials.LN2;
import static dev.isolane.simd.internal.Exponentials.LN2_TAIL;
import static dev.isolane.simd.internal.Exponentials.LOG2_OF_E;
import static dev.isolane.simd.internal.Exponentials.LOGARITHM;
import static dev.isolane.simd.internal.Exponentials.MAX_PRODUCT_POWER;
import static dev.isolane.simd.internal.Exponentials.SUBNORMAL_DOUBLINGS;
import static dev.isolane.simd.internal.Exponentials.SUBNORMAL_FACTOR;
import static dev.isolane.simd.internal.Exponentials.TANH_LIMIT;
import static dev.isolane.simd.internal.Exponentials.TWO_THIRDS;
import static dev.isolane.simd.internal.Exponentials.TWO_THIRDS_TAIL;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link Exponentials} on lanes, operation for operation. */
final class VectorExponentials {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final int STEP = LANES.length();
    private static final long LEAST_NORMAL_BITS = Double.doubleToRawLongBits(Double.MIN_NORMAL);
    private static final long EXP_LIMIT_BITS = Double.doubleToRawLongBits(EXP_LIMIT);
    private static final long EXP_LIMIT_TO_SIGN = Doubles.carryFrom(EXP_LIMIT);
    private static final long INFINITY_TO_SIGN = Doubles.carryFrom(Double.POSITIVE_INFINITY);

    private VectorExponentials() {}

    /** Overwrites the tails. The result may replace the exponents. */
    static void exp(double[] exponents, double[] tails, double[] out, int count) {
        if (OutOfLine.test(() -> areWithinLimit(exponents, count))) {
            OutOfLine.run(() -> expWithinLimit(exponents, tails, out, count));
        } else {
            OutOfLine.run(() -> limit(exponents, tails, out, count));
            OutOfLine.run(() -> expWithinLimit(out, tails, out, count));
        }
    }

    private static boolean areWithinLimit(double[] exponents, int count) {
        LongVector negativeIfNot = DoubleVector.zero(LANES).reinterpretAsLongs();
        for (int i = 0; i < count; i += STEP) {
            LongVector size = fromArray(LANES, exponents, i).abs().reinterpretAsLongs();
            negativeIfNot = negativeIfNot.or(size.add(EXP_LIMIT_TO_SIGN));
        }
        return negativeIfNot.reduceLanes(OR) >= 0;
    }

    private static void limit(double[] exponents, double[] tails, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector exponent = fromArray(LANES, exponents, i);
            VectorMask<Double> beyond = exponent.abs().compare(GE, EXP_LIMIT);
            exponent.blend(
                            exponent.reinterpretAsLongs()
                                    .and(SIGN)
                                    .or(EXP_LIMIT_BITS)
                                    .reinterpretAsDoubles(),
                            beyond)
                    .intoArray(out, i);
            fromArray(LANES, tails, i).blend(0, beyond).intoArray(tails, i);
        }
    }

    private static void expWithinLimit(double[] exponents, double[] tails, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector limited = fromArray(LANES, exponents, i);
            DoubleVector rounded = limited.fma(LOG2_OF_E, ROUNDER);
            DoubleVector doublings = rounded.sub(ROUNDER);
            DoubleVector rest = doublings.fma(broadcast(LANES, -LN2), limited);
            DoubleVector restTail = doublings.fma(broadcast(LANES, -LN2_TAIL), fromArray(LANES, tails, i));
            DoubleVector whole = rest.add(restTail);
            DoubleVector linear = rest.add(1);
            DoubleVector linearTail =
                    broadcast(LANES, 1.0).sub(linear).add(rest).add(restTail);
            DoubleVector square = whole.mul(whole);
            DoubleVector odd = broadcast(LANES, EXPONENTIAL[0]);
            DoubleVector even = broadcast(LANES, EXPONENTIAL[1]);
            for (int term = 2; term < EXPONENTIAL.length; term += 2) {
                odd = odd.fma(square, broadcast(LANES, EXPONENTIAL[term]));
                even = even.fma(square, broadcast(LANES, EXPONENTIAL[term + 1]));
            }
            DoubleVector sum = linear.add(odd.fma(whole, even).fma(square, linearTail));

            LongVector power = rounded.reinterpretAsLongs().sub(ROUNDER_BITS);
            LongVector half = power.lanewise(ASHR, 1);
            LongVector first = half.add(EXPONENT_BIAS).lanewise(LSHL, MANTISSA_BITS);
            LongVector second = power.sub(half).add(EXPONENT_BIAS).lanewise(LSHL, MANTISSA_BITS);
            sum.mul(first.reinterpretAsDoubles())
                    .mul(second.reinterpretAsDoubles())
                    .intoArray(out, i);
        }
    }

    static void tanh(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector value = fromArray(LANES, values, i);
            DoubleVector size = value.abs();
            DoubleVector twice =
                    size.blend(TANH_LIMIT, size.compare(GT, TANH_LIMIT)).mul(2);
            DoubleVector rounded = twice.fma(LOG2_OF_E, ROUNDER);
            DoubleVector doublings = rounded.sub(ROUNDER);
            DoubleVector rest = doublings.fma(broadcast(LANES, -LN2), twice);
            rest = doublings.fma(broadcast(LANES, -LN2_TAIL), rest);
            DoubleVector square = rest.mul(rest);
            DoubleVector odd = broadcast(LANES, EXPONENTIAL[0]);
            DoubleVector even = broadcast(LANES, EXPONENTIAL[1]);
            for (int term = 2; term < EXPONENTIAL.length; term += 2) {
                odd = odd.fma(square, broadcast(LANES, EXPONENTIAL[term]));
                even = even.fma(square, broadcast(LANES, EXPONENTIAL[term + 1]));
            }
            DoubleVector scale = rounded.reinterpretAsLongs()
                    .add(EXPONENT_BIAS - ROUNDER_BITS)
                    .lanewise(LSHL, MANTISSA_BITS)
                    .reinterpretAsDoubles();
            DoubleVector rise = odd.fma(rest, even).fma(square, rest).fma(scale, scale.sub(1));
            rise.div(rise.add(2))
                    .reinterpretAsLongs()
                    .or(value.reinterpretAsLongs().and(SIGN))
                    .reinterpretAsDoubles()
                    .intoArray(out, i);
        }
    }

    static void log(double[] values, double[] out, double[] scratch, int count) {
        split(values, out, scratch, count);
        OutOfLine.run(() -> logOfParts(out, scratch, count));
    }

    /** Writes by how much each mantissa exceeds 1, and how often it was doubled. The excesses may replace the values. */
    private static void split(double[] values, double[] excesses, double[] doublings, int count) {
        if (OutOfLine.test(() -> areNormalAndPositive(values, count))) {
            OutOfLine.run(() -> splitNormal(values, excesses, doublings, count));
        } else {
            OutOfLine.run(() -> splitAny(values, excesses, doublings, count));
        }
    }

    private static boolean areNormalAndPositive(double[] values, int count) {
        LongVector negativeIfNot = DoubleVector.zero(LANES).reinterpretAsLongs();
        for (int i = 0; i < count; i += STEP) {
            LongVector bits = fromArray(LANES, values, i).reinterpretAsLongs();
            negativeIfNot = negativeIfNot.or(bits.sub(LEAST_NORMAL_BITS).or(bits.add(INFINITY_TO_SIGN)));
        }
        return negativeIfNot.reduceLanes(OR) >= 0;
    }

    private static void splitNormal(double[] values, double[] excesses, double[] doublings, int count) {
        for (int i = 0; i < count; i += STEP) {
            LongVector above = fromArray(LANES, values, i).reinterpretAsLongs().sub(LEAST_MANTISSA_BITS);
            above.and(MANTISSA)
                    .add(LEAST_MANTISSA_BITS)
                    .reinterpretAsDoubles()
                    .sub(1)
                    .intoArray(excesses, i);
            above.lanewise(ASHR, MANTISSA_BITS)
                    .add(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER)
                    .intoArray(doublings, i);
        }
    }

    private static void splitAny(double[] values, double[] excesses, double[] doublings, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector value = fromArray(LANES, values, i);
            VectorMask<Double> subnormal = value.compare(LT, Double.MIN_NORMAL);
            LongVector above = value.blend(value.mul(SUBNORMAL_FACTOR), subnormal)
                    .reinterpretAsLongs()
                    .sub(LEAST_MANTISSA_BITS);
            above.and(MANTISSA)
                    .add(LEAST_MANTISSA_BITS)
                    .reinterpretAsDoubles()
                    .sub(1)
                    .intoArray(excesses, i);
            DoubleVector finite = above.lanewise(ASHR, MANTISSA_BITS)
                    .add(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(broadcast(LANES, ROUNDER).blend(ROUNDER + SUBNORMAL_DOUBLINGS, subnormal));
            value.blend(finite, value.compare(LT, Double.POSITIVE_INFINITY))
                    .blend(Double.NaN, value.compare(LT, 0))
                    .blend(Double.NEGATIVE_INFINITY, value.compare(EQ, 0))
                    .intoArray(doublings, i);
        }
    }

    /** Replaces each excess by the logarithm. */
    private static void logOfParts(double[] excesses, double[] allDoublings, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector excess = fromArray(LANES, excesses, i);
            DoubleVector doublings = fromArray(LANES, allDoublings, i);
            DoubleVector ratio = excess.div(excess.add(2));
            DoubleVector square = ratio.mul(ratio);
            DoubleVector fourth = square.mul(square);
            DoubleVector odd = broadcast(LANES, LOGARITHM[0]);
            DoubleVector even = broadcast(LANES, LOGARITHM[1]);
            for (int term = 2; term < LOGARITHM.length; term += 2) {
                odd = odd.fma(fourth, broadcast(LANES, LOGARITHM[term]));
                even = even.fma(fourth, broadcast(LANES, LOGARITHM[term + 1]));
            }
            DoubleVector higher = odd.fma(square, even);
            DoubleVector series = higher.fma(square, broadcast(LANES, TWO_THIRDS));
            DoubleVector ofMantissa = ratio.fma(series.fma(square, excess.neg()), excess);
            doublings
                    .fma(broadcast(LANES, LN2), doublings.fma(broadcast(LANES, LN2_TAIL), ofMantissa))
                    .intoArray(excesses, i);
        }
    }

    static void pow(double[] bases, double[] exponents, double[] out, double[] scratch, int count) {
        boolean plain = OutOfLine.test(() -> takeSizes(bases, exponents, out, count));
        split(out, out, scratch, count);
        OutOfLine.run(() -> logOfPartsWithTail(out, scratch, count));
        OutOfLine.run(() -> multiplyWithTail(exponents, out, scratch, count));
        exp(out, scratch, out, count);
        if (plain || OutOfLine.test(() -> applySigns(bases, exponents, out, count))) {
            return;
        }
        for (int i = 0; i < count; i++) {
            if (exponents[i] == Math.rint(exponents[i]) || exponents[i] == 0.5 || Math.abs(exponents[i]) >= ROUNDABLE) {
                out[i] = Exponentials.pow(bases[i], exponents[i]);
            }
        }
    }

    /** Writes the bases without their signs, and tells whether none had one and no exponent is whole or a half. */
    private static boolean takeSizes(double[] bases, double[] exponents, double[] sizes, int count) {
        LongVector negativeIfNot = DoubleVector.zero(LANES).reinterpretAsLongs();
        for (int i = 0; i < count; i += STEP) {
            DoubleVector base = fromArray(LANES, bases, i);
            DoubleVector exponent = fromArray(LANES, exponents, i);
            DoubleVector zeroIfSpecial =
                    exponent.add(ROUNDER).sub(ROUNDER).sub(exponent).mul(exponent.sub(0.5));
            negativeIfNot = negativeIfNot.or(base.reinterpretAsLongs()
                    .or(zeroIfSpecial.abs().reinterpretAsLongs().sub(1)));
            base.abs().intoArray(sizes, i);
        }
        return negativeIfNot.reduceLanes(OR) >= 0;
    }

    /** Replaces each excess by the logarithm, and the doublings by its tail. */
    private static void logOfPartsWithTail(double[] excesses, double[] allDoublings, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector excess = fromArray(LANES, excesses, i);
            DoubleVector doublings = fromArray(LANES, allDoublings, i);
            DoubleVector ratio = excess.div(excess.add(2));
            DoubleVector square = ratio.mul(ratio);
            DoubleVector cube = square.mul(ratio);
            DoubleVector cubeTail = ratio.fma(ratio, square.neg()).fma(ratio, square.fma(ratio, cube.neg()));
            DoubleVector fourth = square.mul(square);
            DoubleVector odd = broadcast(LANES, LOGARITHM[0]);
            DoubleVector even = broadcast(LANES, LOGARITHM[1]);
            for (int term = 2; term < LOGARITHM.length; term += 2) {
                odd = odd.fma(fourth, broadcast(LANES, LOGARITHM[term]));
                even = even.fma(fourth, broadcast(LANES, LOGARITHM[term + 1]));
            }
            DoubleVector higher = odd.fma(square, even);
            DoubleVector twoThirds = broadcast(LANES, TWO_THIRDS);
            DoubleVector series = higher.fma(square, twoThirds);
            DoubleVector seriesTail = higher.fma(square, twoThirds.sub(series)).add(TWO_THIRDS_TAIL);
            DoubleVector bend = cube.mul(series);
            DoubleVector tail = cubeTail.fma(series, cube.fma(seriesTail, cube.fma(series, bend.neg())));

            DoubleVector twice = ratio.mul(2);
            DoubleVector leftOver = ratio.neg().fma(excess, excess.sub(twice));
            tail = leftOver.mul(broadcast(LANES, 1.0).sub(ratio))
                    .fma(square.fma(square, square).add(1), tail);

            DoubleVector ofMantissa = twice.add(bend);
            DoubleVector ofDoublings = doublings.mul(LN2);
            DoubleVector log = ofDoublings.add(ofMantissa);
            tail = tail.add(
                    twice.sub(ofMantissa).add(bend).add(ofDoublings.sub(log).add(ofMantissa)));
            log.intoArray(excesses, i);
            doublings.fma(broadcast(LANES, LN2_TAIL), tail).intoArray(allDoublings, i);
        }
    }

    private static void multiplyWithTail(double[] factors, double[] values, double[] tails, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector factor = fromArray(LANES, factors, i);
            DoubleVector value = fromArray(LANES, values, i);
            DoubleVector product = factor.mul(value);
            DoubleVector tail = factor.fma(fromArray(LANES, tails, i), factor.fma(value, product.neg()));
            product.intoArray(values, i);
            tail.intoArray(tails, i);
        }
    }

    /** Mends the powers of negative bases, and tells whether no exponent was huge or one with a definition of its own. */
    private static boolean applySigns(double[] bases, double[] exponents, double[] powers, int count) {
        DoubleVector special = DoubleVector.zero(LANES);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector base = fromArray(LANES, bases, i);
            DoubleVector exponent = fromArray(LANES, exponents, i);
            DoubleVector power = fromArray(LANES, powers, i);
            DoubleVector rounded = exponent.add(ROUNDER);
            VectorMask<Double> whole = rounded.sub(ROUNDER).compare(EQ, exponent);
            LongVector signIfOdd =
                    rounded.reinterpretAsLongs().lanewise(LSHL, SIGN_POSITION).and(base.reinterpretAsLongs());
            DoubleVector ifWhole =
                    power.reinterpretAsLongs().lanewise(XOR, signIfOdd).reinterpretAsDoubles();
            power.blend(Double.NaN, base.compare(LT, 0).and(base.compare(GT, Double.NEGATIVE_INFINITY)))
                    .blend(ifWhole, whole)
                    .intoArray(powers, i);
            DoubleVector size = exponent.abs();
            special = special.blend(
                    1,
                    size.compare(LE, MAX_PRODUCT_POWER)
                            .and(whole)
                            .or(exponent.compare(EQ, 0.5))
                            .or(size.compare(GE, ROUNDABLE)));
        }
        return special.compare(EQ, 0).allTrue();
    }
}
