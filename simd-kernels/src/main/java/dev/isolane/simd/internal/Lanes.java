package dev.isolane.simd.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape of all kernels. Loading this class needs the incubator module. */
final class Lanes {
    private static final int WIDEST_BITS = 512;

    /** At most eight lanes, so that arrays padded to a multiple of eight need no tail loop. */
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.vectorBitSize() > WIDEST_BITS
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private Lanes() {}

    static int bits() {
        return DOUBLES.vectorBitSize();
    }
}
