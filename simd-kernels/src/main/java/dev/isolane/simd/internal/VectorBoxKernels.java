package dev.isolane.simd.internal;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.OR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The box kernels on the Vector API. They loop over the axes: a helper for one axis would be inlined too often for the
 * compiler, which then allocates the vectors.
 */
final class VectorBoxKernels implements BoxKernels {
    private static final VectorSpecies<Float> LANES =
            Lanes.bits() >= BOXES * Float.SIZE ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final int STEP = LANES.length();

    /** Each box's bit, in a lane of floats. {@code VectorMask.toLong()} is slow on JDK 17. */
    private static final float[] BITS = new float[BOXES];

    static {
        for (int box = 0; box < BOXES; box++) {
            BITS[box] = Float.intBitsToFloat(1 << box);
        }
    }

    @Override
    public int near(float[] boxes, int start, float[] point, float limit, float[] squares) {
        FloatVector x = FloatVector.broadcast(LANES, point[0]);
        FloatVector y = FloatVector.broadcast(LANES, point[1]);
        FloatVector z = FloatVector.broadcast(LANES, point[2]);
        int found = 0;
        for (int box = 0; box < BOXES; box += STEP) {
            FloatVector sum = FloatVector.zero(LANES);
            for (int axis = 0; axis < 3; axis++) {
                int at = start + box + axis * AXIS;
                FloatVector offset = fromArray(LANES, boxes, at + Z).fma(z, fromArray(LANES, boxes, at + OFFSET));
                offset = fromArray(LANES, boxes, at + Y).fma(y, offset);
                offset = fromArray(LANES, boxes, at + X).fma(x, offset);
                FloatVector beyond = offset.abs().sub(fromArray(LANES, boxes, at + HALF));
                sum = beyond.fma(beyond.add(beyond.abs()), sum);
            }
            FloatVector square = sum.mul(0.5f);
            square.intoArray(squares, box);
            FloatVector bits = fromArray(LANES, BITS, box).blend(0f, square.compare(GT, limit));
            found |= bits.reinterpretAsInts().reduceLanes(OR);
        }
        return found;
    }

    @Override
    public int onRay(float[] boxes, int start, float[] point, float direction, float slack) {
        FloatVector y = FloatVector.broadcast(LANES, point[1]);
        FloatVector z = FloatVector.broadcast(LANES, point[2]);
        int found = 0;
        for (int box = 0; box < BOXES; box += STEP) {
            FloatVector bits = fromArray(LANES, BITS, box);
            FloatVector behind = FloatVector.broadcast(LANES, direction * point[0]);
            for (int axis = 0; axis < 3; axis++) {
                int one = start + box + axis * AXIS;
                int other = start + box + (axis + 1) % 3 * AXIS;
                FloatVector alongOne = fromArray(LANES, boxes, one + Z).fma(z, fromArray(LANES, boxes, one + OFFSET));
                alongOne = fromArray(LANES, boxes, one + Y).fma(y, alongOne);
                FloatVector alongOther =
                        fromArray(LANES, boxes, other + Z).fma(z, fromArray(LANES, boxes, other + OFFSET));
                alongOther = fromArray(LANES, boxes, other + Y).fma(y, alongOther);
                FloatVector oneX = fromArray(LANES, boxes, one + X);
                FloatVector otherX = fromArray(LANES, boxes, other + X);
                FloatVector aside = alongOne.mul(otherX).sub(alongOther.mul(oneX));
                FloatVector reach = fromArray(LANES, boxes, one + HALF).mul(otherX.abs());
                reach = fromArray(LANES, boxes, other + HALF).fma(oneX.abs(), reach);
                bits = bits.blend(0f, aside.abs().sub(reach).compare(GT, slack));
                behind = fromArray(LANES, boxes, one + OFFSET).fma(oneX.mul(direction), behind);
                behind = behind.sub(fromArray(LANES, boxes, one + HALF).mul(oneX.abs()));
            }
            bits = bits.blend(0f, behind.compare(GT, slack));
            found |= bits.reinterpretAsInts().reduceLanes(OR);
        }
        return found;
    }
}
