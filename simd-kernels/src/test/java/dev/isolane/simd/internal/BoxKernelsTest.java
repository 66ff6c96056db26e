package dev.isolane.simd.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BoxKernelsTest {
    @Test
    void theTwinsHaveEqualBits() {
        BoxKernels scalar = BoxKernels.TWINS.scalar();
        BoxKernels vector = BoxKernels.TWINS.vector().orElse(scalar);
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            float[] boxes = numbers(2 * BoxKernels.GROUP, random);
            float[] point = numbers(3, random);
            float limit = random.nextFloat();
            int start = BoxKernels.GROUP * random.nextInt(2);
            float[] expected = new float[BoxKernels.BOXES];
            float[] found = new float[BoxKernels.BOXES];
            assertEquals(
                    scalar.near(boxes, start, point, limit, expected), vector.near(boxes, start, point, limit, found));
            assertArrayEquals(expected, found);
            int direction = random.nextInt(3) - 1;
            assertEquals(
                    scalar.onRay(boxes, start, point, direction, limit),
                    vector.onRay(boxes, start, point, direction, limit));
        }
    }

    private static float[] numbers(int count, Random random) {
        float[] numbers = new float[count];
        for (int at = 0; at < count; at++) {
            numbers[at] = random.nextFloat(-0.5f, 1);
        }
        return numbers;
    }
}
