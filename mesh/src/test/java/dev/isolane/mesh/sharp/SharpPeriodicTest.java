package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.PeriodicChecks;
import dev.isolane.mesh.tet.PeriodicPairs;
import dev.isolane.mesh.tet.TetChecks;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.BadInputException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharpPeriodicTest {
    private static final Bounds UNIT = Bounds.of(0, 1, 0, 1, 0, 1);

    static IntStream seeds() {
        return RandomFigures.seeds(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cubic_struts", "bcc_struts", "octet", "kelvin", "diamond_struts"})
    void strutCellsMatchAndKeepToTheirStruts(String lattice) {
        Field field = Field.parse(lattice + "(1, 0.1)");
        Mesh mesh = checked(mesher(14).mesh(field), lattice);
        assertThat(TetChecks.valid(mesh).volume).isCloseTo(shareInside(field), withinPercentage(7));
        assertOnSurface(mesh, field);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBoxAcrossTheSidesIsExact(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Pose turn = Pose.random(random, 1e-9);
        String formula = Pose.shifted(Pose.point(random, 0.12))
                .apply("repeat(" + turn.apply("box(0.6, 0.5, 0.4)") + ", 1, 1, 1)");
        Mesh mesh = checked(mesher(random.nextInt(6, 11)).mesh(Field.parse(formula)), formula);
        assertThat(TetChecks.valid(mesh).volume).as(formula).isCloseTo(0.12, within(1e-9));
    }

    @Test
    void aThinSheetMatches() {
        Field sheet = Field.parse("abs(gyroid(1)) - 0.15");
        Mesh mesh = checked(mesher(10).mesh(sheet), "the sheet");
        assertThat(TetChecks.valid(mesh).volume).isCloseTo(shareInside(sheet), withinPercentage(5));
        assertOnSurface(mesh, sheet);
    }

    @Test
    void quadraticStrutsMatch() {
        Field field = Field.parse("cubic_struts(1, 0.2)");
        Mesh mesh = mesher(10).order(2).mesh(field);
        PeriodicChecks.assertSidesMatch(mesh, UNIT);
        assertThat(mesh.nodeCount()).isGreaterThan(4 * mesher(10).mesh(field).nodeCount());
        assertOnSurface(mesh, field);
    }

    @Test
    void refusesWhatIsNotPeriodic() {
        assertThatThrownBy(() -> mesher(6).mesh(Field.parse("x - 0.4")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not periodic");
    }

    private static TetMesher mesher(int cells) {
        return TetMesher.on(Grid.of(UNIT, 1.0 / cells)).sharp(true).periodic(true);
    }

    private static Mesh checked(Mesh mesh, String what) {
        PeriodicChecks.assertSidesMatch(mesh, UNIT);
        assertThat(PeriodicPairs.of(mesh, 0).count()).as(what).isPositive();
        Embedding.assertEmbedded(mesh, what);
        SharpChecks.assertAngles(mesh, SharpChecks.ANY);
        return mesh;
    }

    private static void assertOnSurface(Mesh mesh, Field field) {
        assertThat(IntStream.of(mesh.nodeSets().get("SURFACE")).mapToObj(mesh::point))
                .isNotEmpty()
                .allMatch(node -> Math.abs(field.valueAt(node.x(), node.y(), node.z())) < 1e-7);
    }

    private static double shareInside(Field field) {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[200_000];
        field.evaluate(
                random.doubles(values.length).toArray(),
                random.doubles(values.length).toArray(),
                random.doubles(values.length).toArray(),
                values);
        return IntStream.range(0, values.length).filter(at -> values[at] < 0).count() / (double) values.length;
    }
}
