package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
    @Test
    void theBuilderMakesWhatTheFormulaDoes() {
        Field built = Shapes.box(1, 2, 3)
                .rotate(new Vec3(1, 2, 3), 40)
                .smoothUnion(Shapes.torus(1, 0.2).translate(1, 0, 0), 2)
                .difference(Shapes.gyroid(2).normalize().shell(0.1))
                .plus(Shapes.noise(3)
                        .at(Field.x().times(2), Field.y().sin(), Field.z())
                        .dividedBy(5));
        Field parsed = Field.parse(
                "difference(smooth_union(rotate(box(1, 2, 3), 1, 2, 3, 40), translate(torus(1, 0.2), 1, 0, 0), 2),"
                        + " shell(normalize(gyroid(2)), 0.1)) + noise(x*2, sin(y), z, 3)/5");
        assertThat(built.valueAt(0.3, 0.7, -1.1)).isEqualTo(parsed.valueAt(0.3, 0.7, -1.1));
    }

    @Test
    void lambdasComposeAndAreToldTheSpacing() {
        Field point = Field.of((x, y, z) -> x * y);
        Field spaced = Field.of((x, y, z, h) -> z * h);
        Field batch = Field.of((points, values) -> System.arraycopy(points.xs(), 0, values, 0, points.count()));
        double[] values = new double[1];
        point.translate(1, 0, 0)
                .plus(spaced)
                .plus(batch)
                .plus(Field.spacing())
                .evaluate(new double[] {3}, new double[] {5}, new double[] {7}, 100, values);
        assertThat(values).containsExactly(10 + 700 + 3 + 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tan(x*y) + tanh(z)/x - atan(y*z)", "asin(x*y) + acos(z/2) + atan2(y, x)",
                        "exp(x)*log(y) + y^z + mod(x, y/2)",
                "rotate(torus(1, 0.2), 1, 2, 3, 40*z)", "smooth_union(box(1, 1, 1), gyroid(2), 3)",
                        "noise(x, 2*y, z*x)",
                "box(3, 3, 3)", "normalize(gyroid(3))"
            })
    void gradientsMatchDifferences(String formula) {
        Field field = Field.parse(formula);
        List<Field> gradient = field.gradient();
        List<Field> differences = Field.of(field::valueAt).gradient();
        for (int axis = 0; axis < 3; axis++) {
            assertThat(gradient.get(axis).valueAt(0.4, 0.7, 0.9))
                    .isCloseTo(differences.get(axis).valueAt(0.4, 0.7, 0.9), within(1e-7));
        }
    }

    @Test
    void aLongUnionSurvivesSerialization() throws Exception {
        Field row = Shapes.noise(1).plus(5);
        for (int shape = 0; shape < 5000; shape++) {
            row = row.union(Shapes.sphere(0.25).translate(shape, 0, 0));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(row.above(1));
        }
        Solid copy = (Solid) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.excess().valueAt(4321, 2, 0)).isEqualTo(-0.75);
        assertThat(copy.field().gradient().get(1).valueAt(4321, 2, 0)).isEqualTo(1);
    }

    @Test
    void noiseStaysWithinOneAndDependsOnItsSeed() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] points = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            points[axis] = random.doubles(100_000, -50, 50).toArray();
        }
        double[] values = new double[100_000];
        Shapes.noise(1).evaluate(points[0], points[1], points[2], values);
        Interval range = Volume.of(Grid.of(100, 100, 10, Frame.of(Vec3.ZERO, new Vec3(1, 1, 1))), values)
                .range();
        assertThat(range.low()).isBetween(-1.0, -0.7);
        assertThat(range.high()).isBetween(0.7, 1.0);
        assertThat(Shapes.noise(2).valueAt(points[0][0], points[1][0], points[2][0]))
                .isNotEqualTo(values[0]);
    }

    @Test
    void refusesArraysOfDifferentLengths() {
        assertThatThrownBy(() -> Field.x().evaluate(new double[2], new double[2], new double[1], new double[2]))
                .hasMessageContaining("2, 2, 1 and 2");
    }
}
