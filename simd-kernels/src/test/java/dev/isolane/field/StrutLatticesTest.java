package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StrutLatticesTest {
    /** Each lattice by its nodes in one cell, in quarters of the period. Struts join the nodes that are nearest. */
    enum Lattice {
        CUBIC(Shapes::cubicStruts, 3, 16, "000"),
        BCC(Shapes::bccStruts, 8, 12, "000 222"),
        OCTET(Shapes::octet, 24, 8, "000 220 202 022"),
        KELVIN(Shapes::kelvin, 24, 2, "000 020 011 013 130 330 231 233 112 312 202 222"),
        DIAMOND(Shapes::diamondStruts, 16, 3, "000 220 202 022 111 331 313 133");

        @SuppressWarnings("ImmutableEnumChecker")
        final BiFunction<Double, Double, Field> shape;

        final int strutsInCell;
        final int squaredLength;
        final String nodes;

        Lattice(BiFunction<Double, Double, Field> shape, int strutsInCell, int squaredLength, String nodes) {
            this.shape = shape;
            this.strutsInCell = strutsInCell;
            this.squaredLength = squaredLength;
            this.nodes = nodes;
        }
    }

    private record Strut(Vec3 from, Vec3 to) {
        double distance(Vec3 point) {
            Vec3 axis = to.minus(from);
            double share = Math.max(0, Math.min(1, point.minus(from).dot(axis) / axis.dot(axis)));
            return from.plus(axis.times(share)).minus(point).length();
        }
    }

    /** Lists the struts of the cell from 0 to 1 and the 26 around it. */
    private static List<Strut> struts(Lattice lattice) {
        List<Vec3> nodes = new ArrayList<>();
        for (int cell = 0; cell < 27; cell++) {
            int[] index = {cell % 3 - 1, cell / 3 % 3 - 1, cell / 9 - 1};
            for (String node : lattice.nodes.split(" ", -1)) {
                nodes.add(new Vec3(node.charAt(0) - '0', node.charAt(1) - '0', node.charAt(2) - '0')
                        .times(0.25)
                        .plus(new Vec3(index[0], index[1], index[2])));
            }
        }
        List<Strut> struts = new ArrayList<>();
        for (Vec3 from : nodes) {
            for (Vec3 to : nodes) {
                if (16 * to.minus(from).dot(to.minus(from)) == lattice.squaredLength) {
                    struts.add(new Strut(from, to));
                }
            }
        }
        return struts;
    }

    @ParameterizedTest
    @EnumSource
    void isTheDistanceToTheNearestStrutInEveryCell(Lattice lattice) {
        double period = 2.7;
        double radius = 0.2;
        Field field = lattice.shape.apply(period, radius);
        List<Strut> struts = struts(lattice);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 4000; trial++) {
            // Every other point lies on mirrors and nodes, where the folds switch.
            Vec3 point = trial % 2 == 0
                    ? new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble())
                    : new Vec3(random.nextInt(9), random.nextInt(9), random.nextInt(9)).times(0.125);
            double nearest = struts.stream()
                    .mapToDouble(strut -> strut.distance(point))
                    .min()
                    .orElseThrow();
            Vec3 far = point.plus(new Vec3(random.nextInt(-9, 9), random.nextInt(-9, 9), random.nextInt(-9, 9)))
                    .times(period);
            assertThat(field.valueAt(far.x(), far.y(), far.z()))
                    .as("at %s", point)
                    .isCloseTo(period * nearest - radius, within(1e-13));
        }
    }

    @ParameterizedTest
    @EnumSource
    void thinStrutsFillWhatTheirCylindersDo(Lattice lattice) {
        double radius = 0.015;
        double cylinders = lattice.strutsInCell * Math.sqrt(lattice.squaredLength) / 4 * Math.PI * radius * radius;
        // The overlaps at the nodes take a few per cent.
        assertThat(fraction(lattice.shape.apply(1.0, radius)) / cylinders).isBetween(0.88, 1.02);
    }

    @Test
    void thickCubicStrutsFillWhatThreeCrossingCylindersDo() {
        double radius = 0.3;
        double exact = 3 * Math.PI * radius * radius - 8 * Math.sqrt(2) * radius * radius * radius;
        assertThat(fraction(Shapes.cubicStruts(1, radius))).isCloseTo(exact, withinPercentage(0.3));
    }

    private static double fraction(Field field) {
        int count = 2_000_000;
        SplittableRandom random = new SplittableRandom(2);
        double[] values = new double[count];
        field.evaluate(
                random.doubles(count).toArray(),
                random.doubles(count).toArray(),
                random.doubles(count).toArray(),
                values);
        return (double) Arrays.stream(values).filter(value -> value <= 0).count() / count;
    }

    @Test
    void theRadiusMayVaryAndThePeriodMustBePositive() {
        assertThat(Field.parse("cubic_struts(1, 0.1*z)").valueAt(0.25, 0, 2.5)).isCloseTo(0, within(1e-15));
        assertThatThrownBy(() -> Shapes.kelvin(0, 1)).hasMessageContaining("the period must be a positive number");
        assertThatThrownBy(() -> Shapes.octet(1, -1)).hasMessageContaining("'radius' must be zero or more");
    }
}
