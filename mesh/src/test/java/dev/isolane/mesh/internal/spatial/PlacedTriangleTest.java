package dev.isolane.mesh.internal.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlacedTriangleTest {
    private final PlacedTriangle first = new PlacedTriangle();
    private final PlacedTriangle second = new PlacedTriangle();

    @Test
    void agreesWithAnotherMethodAtAnyScaleAndWithSharedCorners() {
        Random random = new Random(1);
        int crossing = 0;
        for (int trial = 0; trial < 30_000; trial++) {
            double scale = StrictMath.pow(10, random.nextInt(41) - 20);
            double[] xyz = random.doubles(18).map(value -> scale * value).toArray();
            int from = 3 - trial % 3;
            boolean expected = Embedding.cross(corners(xyz, 0), corners(xyz, from));
            first.moveTo(xyz, 0, 1, 2);
            second.moveTo(xyz, from, from + 1, from + 2);
            assertEquals(expected, first.crosses(second), "trial " + trial);
            assertEquals(expected, first.touches(second), "trial " + trial);
            crossing += expected ? 1 : 0;
        }
        assertTrue(crossing > 2000);
    }

    @Test
    void trianglesCrossEvenIfTheirEdgesMeetExactly() {
        double[] xyz = {0, -1, 0, 0, 1, 0, 2, 0, 0, 0, 0, -1, 0, 0, 1, 2, 0, 0, 1, 0, -1, 1, 0, 1, 1, 0, 0};
        assertTrue(first.moveTo(xyz, 0, 1, 2).crosses(second.moveTo(xyz, 3, 4, 5)));
        assertTrue(first.touches(second));
        assertFalse(first.crosses(second.moveTo(xyz, 4, 7, 8)));
    }

    @Test
    void aNeedleCrossesASpeckThatIsSmallerThanTheRoundingOfItsPlane() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            Vec3 start = anywhere(random);
            Vec3 along = Vectors.unit(anywhere(random));
            Vec3 aside = Vectors.unit(along.cross(anywhere(random)));
            Vec3 up = along.cross(aside);
            Vec3 centre = start.plus(along.times(0.8));
            double[] xyz = new double[18];
            Xyz.put(xyz, 0, start);
            Xyz.put(xyz, 1, start.plus(along));
            Xyz.put(xyz, 2, start.plus(along.times(0.7)).plus(aside.times(2e-10)));
            Xyz.put(xyz, 3, centre.plus(aside.times(1e-8)));
            Xyz.put(xyz, 4, centre.plus(up.times(1e-8)));
            Xyz.put(xyz, 5, centre.minus(aside.plus(up).times(1e-8)));
            assertTrue(first.moveTo(xyz, 0, 1, 2).crosses(second.moveTo(xyz, 3, 4, 5)), "trial " + trial);
        }
    }

    /** Whole numbers have no rounding, and tenths leave three corners on a line with a normal that is only noise. */
    @Test
    void roundingMakesNoCrossingWithATriangleWithoutArea() {
        Random random = new Random(4);
        for (int trial = 0; trial < 20_000; trial++) {
            double[] whole = random.ints(18, 0, 5).asDoubleStream().toArray();
            Xyz.put(whole, 2, Xyz.point(whole, 1).plus(Xyz.step(whole, 0, 1)));
            double[] tenths = Arrays.stream(whole).map(value -> 0.1 * value).toArray();
            boolean expected = first.moveTo(whole, 0, 1, 2).crosses(second.moveTo(whole, 3, 4, 5));
            assertEquals(
                    expected, first.moveTo(tenths, 0, 1, 2).crosses(second.moveTo(tenths, 3, 4, 5)), "trial " + trial);
        }
    }

    @Test
    void neighboursThatAreFoldedFlatTouch() {
        double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0};
        assertTrue(first.moveTo(xyz, 0, 1, 2).touches(second.moveTo(xyz, 1, 0, 3)));
    }

    @Test
    void flushTrianglesTouchButDoNotCross() {
        double[] xyz = {0, 0, 0, 2, 0, 0, 0, 2, 0, 0.5, 0.5, 0, 3, 1, 0, 1, 3, 0};
        first.moveTo(xyz, 0, 1, 2);
        second.moveTo(xyz, 3, 4, 5);
        assertTrue(first.touches(second));
        assertFalse(first.crosses(second));
    }

    @Test
    void neighboursInAnObliquePlaneDoNotTouch() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            Vec3 u = new Vec3(1, random.nextDouble(), random.nextDouble() - 0.5);
            Vec3 v = new Vec3(-random.nextDouble(), 1, random.nextDouble() - 0.5);
            double[] xyz = new double[27];
            for (int node = 0; node < 9; node++) {
                int row = node / 3;
                Xyz.put(xyz, node, new Vec3(7, 8, 9).plus(u.times(node % 3)).plus(v.times(row)));
            }
            first.moveTo(xyz, 0, 1, 4);
            assertFalse(first.touches(second.moveTo(xyz, 0, 4, 3)));
            assertFalse(first.touches(second.moveTo(xyz, 1, 2, 5)));
            assertFalse(first.touches(second.moveTo(xyz, 4, 5, 8)));
            assertFalse(first.touches(second.moveTo(xyz, 3, 7, 6)));
        }
    }

    private static Vec3 anywhere(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Vec3[] corners(double[] xyz, int from) {
        return new Vec3[] {Xyz.point(xyz, from), Xyz.point(xyz, from + 1), Xyz.point(xyz, from + 2)};
    }
}
