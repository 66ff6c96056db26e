package dev.isolane.mesh.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.improve.AngleRange;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CurvedAnglesTest {
    private static final Offset<Double> ROUNDING = within(1e-9);

    @ParameterizedTest
    @EnumSource
    void straightEdgesGiveTheAnglesOfTheCorners(ElementType type) {
        double[] points = SampleMeshes.regular(type);
        for (int at = 0; at < points.length; at += 3) {
            points[at] += 0.3 * points[at + 1] - 0.4 * points[at + 2];
        }
        double[] angles = Measure.angles(type, points);
        assertThat(Measure.SMALLEST_ANGLE.of(type, points))
                .isCloseTo(Arrays.stream(angles).min().orElse(Double.NaN), ROUNDING);
        assertThat(Measure.LARGEST_ANGLE.of(type, points))
                .isCloseTo(Arrays.stream(angles).max().orElse(Double.NaN), ROUNDING);
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD8", "HEX20"})
    void aParabolicBendTiltsTheRightAnglesByItsSlope(ElementType type) {
        double[] points = SampleMeshes.regular(type);
        for (int at = 0; at < points.length; at += 3) {
            points[at + 1] += 0.5 * points[at] * (1 - points[at]);
        }
        double tilt = Math.toDegrees(Math.atan(0.5));
        assertThat(Measure.SMALLEST_ANGLE.of(type, points)).isCloseTo(90 - tilt, ROUNDING);
        assertThat(Measure.LARGEST_ANGLE.of(type, points)).isCloseTo(90 + tilt, ROUNDING);
    }

    /** A 10-node tet holds a quadratic map exactly, so at each corner it looks like its image under the derivative there. */
    @Test
    void aBentTetHasTheAnglesAndQualityOfItsDerivatives() {
        for (int seed = 0; seed < 20; seed++) {
            double[] bend = new SplittableRandom(seed).doubles(3, -0.3, 0.3).toArray();
            double[] straight = SampleMeshes.regular(ElementType.TET10);
            double[] bent = new double[30];
            Arrays.setAll(bent, at -> straight[at] + bend[at % 3] * straight[next(at)] * straight[next(at)]);
            DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
            double quality = 1;
            for (int corner = 0; corner < 4; corner++) {
                int first = 3 * corner;
                double[] image = new double[12];
                Arrays.setAll(
                        image,
                        at -> straight[at] + 2 * bend[at % 3] * straight[first + next(at) % 3] * straight[next(at)]);
                double[] all = Measure.angles(ElementType.TET, image);
                for (int edge = 0; edge < 6; edge++) {
                    if (ElementType.TET.edgeCorner(edge, 0) == corner
                            || ElementType.TET.edgeCorner(edge, 1) == corner) {
                        angles.accept(all[edge]);
                    }
                }
                quality = Math.min(quality, Measure.MEAN_RATIO.of(ElementType.TET, image));
            }
            for (double scale : new double[] {1, 1e-100, 1e100}) {
                Mesh mesh = tet(Arrays.stream(bent).map(x -> x * scale).toArray());
                MeshReport report = MeshReport.of(mesh);
                assertThat(report.smallestAngle()).isCloseTo(angles.getMin(), ROUNDING);
                assertThat(report.largestAngle()).isCloseTo(angles.getMax(), ROUNDING);
                assertThat(report.summary().worstQuality()).isCloseTo(quality, ROUNDING);
                assertThat(AngleRange.of(mesh))
                        .isEqualTo(new AngleRange(report.smallestAngle(), report.largestAngle()));
            }
        }
    }

    @Test
    void aFoldedCornerMakesTheRangeWhole() {
        double[] points = SampleMeshes.regular(ElementType.TET10);
        points[3 * 4] = 0.2;
        assertThat(AngleRange.of(tet(points))).isEqualTo(new AngleRange(0, 180));
    }

    @Test
    void theRangeTakesInLinearTetsBesideQuadraticOnes() {
        double[] points = Arrays.copyOf(SampleMeshes.regular(ElementType.TET10), 42);
        System.arraycopy(new double[] {5, 0, 0, 6, 0, 0, 5, 1, 0, 5, 0, 1}, 0, points, 30, 12);
        ElementType[] types = {ElementType.TET10, ElementType.TET};
        Mesh mixed = Mesh.of(points, types, IntStream.range(0, 14).toArray());
        assertThat(AngleRange.of(mixed).max()).isCloseTo(90, ROUNDING);
        assertThat(AngleRange.of(mixed).min())
                .isCloseTo(
                        AngleRange.of(OrderConverter.toLinear().convert(mixed)).min(), ROUNDING);
    }

    /** Returns the place of the same node's next coordinate. */
    private static int next(int at) {
        return at - at % 3 + (at + 1) % 3;
    }

    private static Mesh tet(double[] points) {
        return Mesh.of(points, ElementType.TET10, IntStream.range(0, 10).toArray());
    }
}
