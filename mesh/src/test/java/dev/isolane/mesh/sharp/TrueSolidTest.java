package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import org.junit.jupiter.api.Test;

/** The checks themselves, since they could else excuse anything. */
class TrueSolidTest {
    private static final Figure CUBE = Figure.box(new Vec3(0.75, 0.75, 0.75));

    @Test
    void sizesAreThoseOfTheTextbook() {
        TrueSize bar = TrueSize.ofFlat(
                CUBE.union(CUBE.shifted(0.75, 0, 0)).moved(Pose.TILTED).below(0));
        assertThat(bar.volume()).isCloseTo(2 * 0.75 * 0.75 * 0.75, within(1e-12));
        assertThat(bar.area()).isCloseTo(10 * 0.75 * 0.75, within(1e-12));
        assertThat(TrueSize.volumeByRays(Figure.cylinder(0.5, 1).below(0))).isCloseTo(Math.PI / 4, within(5e-4));
    }

    @Test
    void hazardsAreWedgesContactsAndHairsAlone() {
        Figure ball = Figure.sphere(0.4);
        assertThat(hazards(CUBE.union(CUBE.shifted(0.75, 0.25, 0)))).isZero();
        assertThat(hazards(CUBE.union(ball.shifted(0.5, 0, 0)))).isZero();
        assertThat(hazards(CUBE.shell(0.01).intersection(CUBE))).isZero();
        assertThat(hazards(wedge(16))).isZero();
        assertThat(hazards(wedge(14))).isPositive();
        assertThat(hazards(CUBE.union(CUBE.shifted(0.75, 0.75, 0)))).isPositive();
        assertThat(hazards(CUBE.union(CUBE.shifted(0.75, 0.75, 0.75)))).isOne();
        assertThat(hazards(ball.union(ball.shifted(0.8, 0, 0)))).isPositive();
        assertThat(hazards(CUBE.union(CUBE.shifted(0.5, 0, 1e-4)))).isPositive();
    }

    @Test
    void plainMeshesFailTheChecks() {
        for (Figure figure : new Figure[] {CUBE, Figure.cylinder(0.5, 1)}) {
            Specimen specimen = Specimen.of(figure.moved(Pose.TILTED), 12);
            assertThatThrownBy(() -> new SharpChecks(specimen)
                            .surface(specimen.surface().sharp(false).mesh(specimen.solid())))
                    .hasMessageContaining("off the surface");
        }
    }

    private static Figure wedge(double degrees) {
        Figure floor = Figure.plane(Pose.along(2));
        return CUBE.intersection(floor.moved(new Pose(Pose.along(0), degrees, Vec3.ZERO)))
                .difference(floor);
    }

    private static long hazards(Figure figure) {
        return new Hazards(figure.moved(Pose.TILTED).below(0), 0.25).cells();
    }
}
