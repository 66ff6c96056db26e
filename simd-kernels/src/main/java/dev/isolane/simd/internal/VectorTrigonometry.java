package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.Doubles.MAGNITUDE;
import static dev.isolane.simd.internal.Doubles.ROUNDER;
import static dev.isolane.simd.internal.Doubles.SIGN;
import static dev.isolane.simd.internal.Doubles.SIGN_POSITION;
import static dev.isolane.simd.internal.Trigonometry.ARCTANGENT;
import static dev.isolane.simd.internal.Trigonometry.F10;
import static dev.isolane.simd.internal.Trigonometry.F11;
import static dev.isolane.simd.internal.Trigonometry.F12;
import static dev.isolane.simd.internal.Trigonometry.F13;
import static dev.isolane.simd.internal.Trigonometry.F14;
import static dev.isolane.simd.internal.Trigonometry.F15;
import static dev.isolane.simd.internal.Trigonometry.F16;
import static dev.isolane.simd.internal.Trigonometry.F2;
import static dev.isolane.simd.internal.Trigonometry.F3;
import static dev.isolane.simd.internal.Trigonometry.F4;
import static dev.isolane.simd.internal.Trigonometry.F5;
import static dev.isolane.simd.internal.Trigonometry.F6;
import static dev.isolane.simd.internal.Trigonometry.F7;
import static dev.isolane.simd.internal.Trigonometry.F8;
import static dev.isolane.simd.internal.Trigonometry.F9;
import static dev.isolane.simd.internal.Trigonometry.HUGE_ANGLE;
import static dev.isolane.simd.internal.Trigonometry.QUADRANT_TO_SIGN;
import static dev.isolane.simd.internal.Trigonometry.QUARTER_HIGH;
import static dev.isolane.simd.internal.Trigonometry.QUARTER_LOW;
import static dev.isolane.simd.internal.Trigonometry.QUARTER_MIDDLE;
import static dev.isolane.simd.internal.Trigonometry.TWO_OVER_PI;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Trigonometry} on lanes, operation for operation. */
final class VectorTrigonometry {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final int STEP = LANES.length();
    private static final long PI_BITS = Double.doubleToRawLongBits(Math.PI);
    private static final long HALF_PI_BITS = Double.doubleToRawLongBits(QUARTER_HIGH);

    private VectorTrigonometry() {}

    static void sinCos(double[] angles, double[] sines, double[] cosines, int count) {
        if (OutOfLine.test(() -> sinCosOfModerateAngles(angles, sines, cosines, count))) {
            return;
        }
        for (int i = 0; i < count; i++) {
            if (Math.abs(angles[i]) > HUGE_ANGLE) {
                sines[i] = Trigonometry.sin(angles[i]);
                cosines[i] = Trigonometry.cos(angles[i]);
            }
        }
    }

    /** Returns true if all angles were certainly moderate. */
    private static boolean sinCosOfModerateAngles(double[] angles, double[] sines, double[] cosines, int count) {
        DoubleVector squares = DoubleVector.zero(LANES);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector angle = fromArray(LANES, angles, i);
            squares = angle.fma(angle, squares);
            DoubleVector rounded = angle.fma(TWO_OVER_PI, ROUNDER);
            DoubleVector turns = rounded.sub(ROUNDER);
            DoubleVector rest = turns.fma(broadcast(LANES, -QUARTER_HIGH), angle);
            rest = turns.fma(broadcast(LANES, -QUARTER_MIDDLE), rest);
            rest = turns.fma(broadcast(LANES, -QUARTER_LOW), rest);
            DoubleVector square = rest.mul(rest);

            DoubleVector sin = square.fma(-F15, F13);
            sin = sin.fma(square, broadcast(LANES, -F11));
            sin = sin.fma(square, broadcast(LANES, F9));
            sin = sin.fma(square, broadcast(LANES, -F7));
            sin = sin.fma(square, broadcast(LANES, F5));
            sin = sin.fma(square, broadcast(LANES, -F3));
            sin = sin.fma(square.mul(rest), rest);
            DoubleVector cos = square.fma(F16, -F14);
            cos = cos.fma(square, broadcast(LANES, F12));
            cos = cos.fma(square, broadcast(LANES, -F10));
            cos = cos.fma(square, broadcast(LANES, F8));
            cos = cos.fma(square, broadcast(LANES, -F6));
            cos = cos.fma(square, broadcast(LANES, F4));
            cos = cos.fma(square, broadcast(LANES, -F2));
            cos = cos.fma(square, broadcast(LANES, 1.0));

            LongVector quadrant = rounded.reinterpretAsLongs();
            LongVector sinBits =
                    sin.reinterpretAsLongs().or(rest.reinterpretAsLongs().and(SIGN));
            LongVector cosBits = cos.reinterpretAsLongs();
            LongVector swap = sinBits.lanewise(XOR, cosBits).and(quadrant.and(1).neg());
            LongVector sinSign = quadrant.and(2).lanewise(LSHL, QUADRANT_TO_SIGN);
            LongVector cosSign = quadrant.add(1).and(2).lanewise(LSHL, QUADRANT_TO_SIGN);
            sinBits.lanewise(XOR, swap)
                    .lanewise(XOR, sinSign)
                    .reinterpretAsDoubles()
                    .intoArray(sines, i);
            cosBits.lanewise(XOR, swap)
                    .lanewise(XOR, cosSign)
                    .reinterpretAsDoubles()
                    .intoArray(cosines, i);
        }
        return squares.compare(LT, HUGE_ANGLE * HUGE_ANGLE).allTrue();
    }

    static void otherLeg(double[] legs, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector leg = fromArray(LANES, legs, i);
            leg.neg().fma(leg, broadcast(LANES, 1.0)).sqrt().intoArray(out, i);
        }
    }

    static void atan2(double[] ys, double[] xs, double[] out, int count) {
        OutOfLine.run(() -> slopesInEighth(ys, xs, out, count));
        OutOfLine.run(() -> anglesOfSlopes(out, count));
        OutOfLine.run(() -> mirror(ys, xs, out, count));
    }

    private static void slopesInEighth(double[] ys, double[] xs, double[] slopes, int count) {
        for (int i = 0; i < count; i += STEP) {
            // Sizes compare as their bits do, which is cheaper. Raising a longer side of 0 avoids dividing by it.
            LongVector up = fromArray(LANES, ys, i).reinterpretAsLongs().and(MAGNITUDE);
            LongVector across = fromArray(LANES, xs, i).reinterpretAsLongs().and(MAGNITUDE);
            DoubleVector shorter = up.min(across).reinterpretAsDoubles();
            DoubleVector longer = up.max(across).max(1).reinterpretAsDoubles();
            shorter.div(longer).blend(1, shorter.compare(EQ, longer)).intoArray(slopes, i);
        }
    }

    private static void anglesOfSlopes(double[] values, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector slope = fromArray(LANES, values, i);
            DoubleVector square = slope.mul(slope);
            DoubleVector fourth = square.mul(square);
            DoubleVector odd = broadcast(LANES, ARCTANGENT[0]);
            DoubleVector even = broadcast(LANES, ARCTANGENT[1]);
            for (int term = 2; term < ARCTANGENT.length; term += 2) {
                odd = odd.fma(fourth, broadcast(LANES, ARCTANGENT[term]));
                even = even.fma(fourth, broadcast(LANES, ARCTANGENT[term + 1]));
            }
            odd.fma(square, even).fma(square.mul(slope), slope).intoArray(values, i);
        }
    }

    private static void mirror(double[] ys, double[] xs, double[] angles, int count) {
        for (int i = 0; i < count; i += STEP) {
            LongVector y = fromArray(LANES, ys, i).reinterpretAsLongs();
            LongVector x = fromArray(LANES, xs, i).reinterpretAsLongs();
            // Each of these has all bits set where the angle must be negated and added to another.
            LongVector steep = x.and(MAGNITUDE).sub(y.and(MAGNITUDE)).lanewise(ASHR, SIGN_POSITION);
            LongVector left = x.lanewise(ASHR, SIGN_POSITION);
            DoubleVector inQuarter = fromArray(LANES, angles, i)
                    .reinterpretAsLongs()
                    .lanewise(XOR, steep.and(SIGN))
                    .reinterpretAsDoubles()
                    .add(steep.and(HALF_PI_BITS).reinterpretAsDoubles());
            DoubleVector inHalf = inQuarter
                    .reinterpretAsLongs()
                    .lanewise(XOR, left.and(SIGN))
                    .reinterpretAsDoubles()
                    .add(left.and(PI_BITS).reinterpretAsDoubles());
            inHalf.reinterpretAsLongs().or(y.and(SIGN)).reinterpretAsDoubles().intoArray(angles, i);
        }
    }
}
