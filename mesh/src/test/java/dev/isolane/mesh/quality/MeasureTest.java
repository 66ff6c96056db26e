package dev.isolane.mesh.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.SampleMeshes;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeasureTest {
    private static final Offset<Double> ROUNDING = within(1e-12);

    @ParameterizedTest
    @EnumSource
    void theRegularElementIsPerfectAndHasItsSize(ElementType type) {
        double[] points = SampleMeshes.regular(type);
        double size = switch (type.linear()) {
            case TRIANGLE, WEDGE -> Math.sqrt(3) / 4;
            case TET -> Math.sqrt(2) / 12;
            case PYRAMID -> Math.sqrt(2) / 6;
            default -> 1;
        };
        assertThat(Measure.SIZE.of(type, points)).isCloseTo(size, ROUNDING);
        for (Measure measure : new Measure[] {Measure.MEAN_RATIO, Measure.SCALED_JACOBIAN, Measure.ASPECT_RATIO}) {
            assertThat(measure.of(type, points)).as("%s", measure).isCloseTo(1, ROUNDING);
        }
    }

    @ParameterizedTest
    @EnumSource
    void measuresIgnorePlaceRotationAndUnits(ElementType type) {
        double[] points = jittered(type, 1);
        double[] moved = new double[points.length];
        for (int at = 0; at < points.length; at += 3) {
            moved[at] = 0.6 * points[at + 1] - 0.8 * points[at + 2] + 5;
            moved[at + 1] = 0.8 * points[at + 1] + 0.6 * points[at + 2];
            moved[at + 2] = points[at] - 3;
        }
        for (Measure measure : Measure.values()) {
            assertThat(measure.of(type, moved)).as("%s", measure).isCloseTo(measure.of(type, points), within(1e-10));
        }
        for (int exponent : new int[] {-900, -300, -60, 40, 60, 300, 1022}) {
            double[] scaled =
                    Arrays.stream(points).map(x -> Math.scalb(x, exponent)).toArray();
            for (Measure measure : Measure.values()) {
                int power = switch (measure) {
                    case VOLUME -> 3;
                    case AREA -> 2;
                    case SIZE -> type.dimension();
                    default -> 0;
                };
                Double expected = Math.scalb(measure.of(type, points), power * exponent);
                assertThat(measure.of(type, scaled))
                        .as("%s at %d", measure, exponent)
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TET", "PYRAMID", "WEDGE", "HEX", "TET10", "PYRAMID13", "WEDGE15", "HEX20"})
    void mirroredIsNegativeAndFlatIsZero(ElementType type) {
        for (Measure measure : new Measure[] {Measure.MEAN_RATIO, Measure.SCALED_JACOBIAN, Measure.VOLUME}) {
            double[] points = jittered(type, 2);
            Arrays.setAll(points, at -> at % 3 == 2 ? -points[at] : points[at]);
            assertThat(measure.of(type, points)).isNegative();
            Arrays.setAll(points, at -> at % 3 == 2 ? 0 : points[at]);
            assertThat(measure.of(type, points)).isCloseTo(0, within(0.0));
            assertThat(measure.of(type, new double[points.length])).isZero();
        }
    }

    @Test
    void theCornerTetHasItsTextbookValues() {
        double[] points = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
        ElementType tet = ElementType.TET;
        double slant = Math.toDegrees(Math.acos(1 / Math.sqrt(3)));

        assertThat(Measure.MEAN_RATIO.of(tet, points)).isCloseTo(12 * Math.cbrt(0.25) / 9, ROUNDING);
        assertThat(Measure.SCALED_JACOBIAN.of(tet, points)).isCloseTo(Math.sqrt(0.5), ROUNDING);
        assertThat(Measure.AREA.of(tet, points)).isCloseTo(1.5 + Math.sqrt(3) / 2, ROUNDING);
        assertThat(Measure.ASPECT_RATIO.of(tet, points)).isCloseTo((1 + Math.sqrt(3)) / 2, ROUNDING);
        assertThat(Measure.angles(tet, points))
                .containsExactly(new double[] {90, slant, 90, 90, slant, slant}, ROUNDING);
        assertThat(Measure.SMALLEST_ANGLE.of(tet, points)).isCloseTo(slant, ROUNDING);
        assertThat(Measure.LARGEST_ANGLE.of(tet, points)).isCloseTo(90, ROUNDING);
    }

    @Test
    void aTwistedHexHasTheVolumeOfItsTrilinearMap() {
        // The top is turned by a quarter, so the section at height z has the area (1 - z)^2 + z^2.
        double[] points = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 1, 1, 0, 0, 1};
        assertThat(Measure.VOLUME.of(ElementType.HEX, points)).isCloseTo(2.0 / 3, ROUNDING);
    }

    @ParameterizedTest
    @EnumSource(names = {"TET10", "PYRAMID13", "WEDGE15", "HEX20"})
    void aQuadraticShearKeepsTheVolumeAndAStretchScalesIt(ElementType type) {
        double[] points = SampleMeshes.regular(type);
        double volume = Measure.VOLUME.of(type, points);
        double meanHeight = switch (type) {
            case TET10 -> Math.sqrt(2.0 / 3) / 4;
            case PYRAMID13 -> Math.sqrt(0.5) / 4;
            default -> 0.5;
        };
        for (int at = 0; at < points.length; at += 3) {
            points[at + 2] += points[at + 2] * points[at + 2] + points[at] * points[at + 1];
        }
        assertThat(Measure.VOLUME.of(type, points)).isCloseTo(volume * (1 + 2 * meanHeight), ROUNDING);
    }

    @Test
    void aMidNodePastTheQuarterPointInvertsAndADartIsNegative() {
        double[] tet = SampleMeshes.regular(ElementType.TET10);
        tet[3 * 4] = 0.2;
        assertThat(Measure.MEAN_RATIO.of(ElementType.TET10, tet)).isNegative();
        double[] dart = {0, 0, 0, 1, 0, 0, 0.3, 0.3, 0, 0, 1, 0};
        assertThat(Measure.MEAN_RATIO.of(ElementType.QUAD, dart)).isNegative();
    }

    private static double[] jittered(ElementType type, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Arrays.stream(SampleMeshes.regular(type))
                .map(x -> x + random.nextDouble(-0.04, 0.04))
                .toArray();
    }
}
