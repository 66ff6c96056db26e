package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.tet.TetChecks;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SharpPropertiesTest {
    private record Known(Figure figure, double volume) {}

    static IntStream few() {
        return RandomFigures.seeds(4);
    }

    static IntStream some() {
        return RandomFigures.seeds(5);
    }

    static IntStream many() {
        return RandomFigures.seeds(9);
    }

    @ParameterizedTest
    @MethodSource("few")
    void simpleFlatSolidsAreExactWithGoodAngles(int seed) {
        SharpChecks.both(new RandomFigures(seed, false).simple(), SharpChecks.SIMPLE);
    }

    @ParameterizedTest
    @MethodSource("few")
    void simpleCurvedSolidsHaveGoodAngles(int seed) {
        SharpChecks.both(new RandomFigures(seed, true).simple(), SharpChecks.SIMPLE);
    }

    @ParameterizedTest
    @MethodSource("many")
    void flatTreesAreExact(int seed) {
        SharpChecks.both(new RandomFigures(seed, false).tree(), SharpChecks.ANY);
    }

    @ParameterizedTest
    @MethodSource("some")
    void curvedTreesKeepToTheirSurface(int seed) {
        SharpChecks.both(new RandomFigures(seed, true).tree(), SharpChecks.ANY);
    }

    @Test
    void nodesStayCloseWhereTwoCurvedFacesGraze() {
        Specimen specimen = new RandomFigures(5, true).tree();
        new SharpChecks(specimen).withSlack(0.01).tets(specimen.tets().mesh(specimen.solid()), SharpChecks.ANY);
    }

    @ParameterizedTest
    @MethodSource("few")
    void curvedVolumesConvergeAtSecondOrder(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Known known = known(Math.floorMod(seed, 4), Pose.rounded(random, 0.55, 0.65), Pose.rounded(random, 0.2, 0.3));
        Figure figure = known.figure.moved(Pose.random(random, 0.05));
        assertSecondOrder(figure, known.volume, it -> TetChecks.valid(it.tets().mesh(it.solid())).volume);
        assertSecondOrder(figure, known.volume, it -> new Surface(it.surface().mesh(it.solid())).closed().volume);
    }

    /** A third of the cell leaves a third of the error at first order, and a ninth at second. */
    private static void assertSecondOrder(Figure figure, double volume, ToDoubleFunction<Specimen> meshed) {
        double coarse = Math.abs(meshed.applyAsDouble(Specimen.of(figure, 12)) - volume);
        double fine = Math.abs(meshed.applyAsDouble(Specimen.of(figure, 36)) - volume);
        assertThat(fine)
                .as("%s", Specimen.of(figure, 36))
                .isLessThan(coarse / 6)
                .isLessThan(0.004 * volume);
    }

    /** Each curves one way only, so that errors cannot cancel by luck. */
    private static Known known(int kind, double radius, double part) {
        Figure ball = Figure.sphere(radius);
        double cap = Math.PI * (radius - part) * (radius - part) * (2 * radius + part) / 3;
        return switch (kind) {
            case 0 -> new Known(Figure.cylinder(radius, 4 * part), Math.PI * radius * radius * 4 * part);
            case 1 ->
                new Known(
                        ball.shifted(part, 0, 0).union(ball.shifted(-part, 0, 0)),
                        8 * Math.PI * radius * radius * radius / 3 - 2 * cap);
            case 2 ->
                new Known(
                        ball.intersection(Figure.plane(Pose.along(2)).shifted(0, 0, part)),
                        4 * Math.PI * radius * radius * radius / 3 - cap);
            default ->
                new Known(
                        Figure.box(new Vec3(1.2, 1.2, 0.6)).difference(Figure.cylinder(part + 0.15, 2)),
                        0.6 * (1.44 - Math.PI * (part + 0.15) * (part + 0.15)));
        };
    }
}
