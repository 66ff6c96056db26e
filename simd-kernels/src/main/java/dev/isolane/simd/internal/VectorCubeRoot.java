package dev.isolane.simd.internal;

import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link CubeRoot} on lanes, operation for operation. */
final class VectorCubeRoot {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final VectorSpecies<Long> LONGS = LANES.withLanes(long.class);
    private static final int STEP = LANES.length();
    private static final long SIGN = Long.MIN_VALUE;

    private VectorCubeRoot() {}

    /** Replaces each value of a padded array by the root of its size, with its sign. */
    static void ofSigned(double[] values, int count) {
        for (int i = 0; i < count; i += STEP) {
            LongVector signed = DoubleVector.fromArray(LANES, values, i).reinterpretAsLongs();
            LongVector bits = signed.and(~SIGN);
            LongVector third = bits.lanewise(LSHR, 2);
            third = third.add(third.lanewise(LSHR, 2));
            third = third.add(third.lanewise(LSHR, 4));
            third = third.add(third.lanewise(LSHR, 8));
            third = third.add(third.lanewise(LSHR, 16));

            // The Newton steps are written out, because JDK 17 allocates a vector that an inner loop carries.
            DoubleVector x = bits.reinterpretAsDoubles();
            DoubleVector one = DoubleVector.broadcast(LANES, 1.0);
            DoubleVector inverse =
                    LongVector.broadcast(LONGS, CubeRoot.GUESS).sub(third).reinterpretAsDoubles();
            DoubleVector shortfall = one.sub(x.mul(inverse).mul(inverse.mul(inverse)));
            inverse = inverse.add(inverse.mul(CubeRoot.THIRD).mul(shortfall));
            shortfall = one.sub(x.mul(inverse).mul(inverse.mul(inverse)));
            inverse = inverse.add(inverse.mul(CubeRoot.THIRD).mul(shortfall));
            shortfall = one.sub(x.mul(inverse).mul(inverse.mul(inverse)));
            inverse = inverse.add(inverse.mul(CubeRoot.THIRD).mul(shortfall));
            shortfall = one.sub(x.mul(inverse).mul(inverse.mul(inverse)));
            inverse = inverse.add(inverse.mul(CubeRoot.THIRD).mul(shortfall));

            LongVector root = x.mul(inverse).mul(inverse).reinterpretAsLongs();
            root.or(signed.and(SIGN)).reinterpretAsDoubles().intoArray(values, i);
        }
    }
}
