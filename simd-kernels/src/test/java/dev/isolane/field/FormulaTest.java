package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.run.BadInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                                          | -9
            2^x^2 / 2**3                                  | 64
            x - y - z + 24/y/2                            | -10
            x^-2 * 9 + 1e-1 + .4 + 2.                     | 3.5
            r = hypot(x, y); r = r + 1; r*2;              | 12
            mod(-x, 2) + 10*mod(x, -2)                    | -9
            min(x, y, z) + max(x, y, z) + clamp(z, 0, 5)  | 20
            floor(-x/2) + abs(-y) + sqrt(y) + pow(y, 0.5) | 6
            atan2(x, x) + atan(1) + asin(1) + acos(-1) - tau | 0
            log(exp(x)) + tan(pi/4) + tanh(0) + h         | 4
            −x² × 2 + cos(π) · 1e−1 ÷ 2                   | -18.05
            sphere(2)                                     | 11
            box(6, 2, 16)                                 | 5
            box(10, 10, 30)                               | -1
            cylinder(2, 16)                               | 5
            capsule(1, 100)                               | 4
            torus(10, 1)                                  | 12
            plane(0, 0, -5)                               | -12
            difference(sphere(15), sphere(14))            | 1
            shell(offset(sphere(10), 5), 1)               | 1.5
            translate(x*y*z, 1, 2, 3)                     | 36
            r = x; translate(r, 1, 0, 0) + r              | 5
            rotate(x, 0, 0, 1, 90)                        | 4
            rotate(x + 10*y, 1, 1, 1, 120)                | 124
            rotate(x, 0, 0, 1, 7.5*z)                     | 4
            scale(sphere(1), 3)                           | 10
            repeat(x + y + z, 2.5, 0, 5)                  | 6.5
            normalize(x^2 + y^2 - 5)                      | 2
            scale(normalize(7*x), 2)                      | 3
            smooth_union(x, y, 2)                         | 2.875
            smooth_intersection(x, y, 2)                  | 4.125
            smooth_difference(x, -y, 2)                   | 4.125
            noise(x, y, z, 7)                             | 0
            """)
    void computesWhatTheLanguageDefines(String formula, double expected) {
        assertThat(Field.parse(formula).valueAt(3, 4, 12)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gyroid         | sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x)
            primitive      | cos(x) + cos(y) + cos(z)
            diamond        | sin(x)*sin(y)*sin(z) + sin(x)*cos(y)*cos(z) + sin(y)*cos(z)*cos(x) + sin(z)*cos(x)*cos(y)
            neovius        | 3*(cos(x) + cos(y) + cos(z)) + 4*cos(x)*cos(y)*cos(z)
            iwp            | 2*(cos(x)*cos(y) + cos(y)*cos(z) + cos(z)*cos(x)) - cos(2*x) - cos(2*y) - cos(2*z)
            frd            | 4*cos(x)*cos(y)*cos(z) - cos(2*x)*cos(2*y) - cos(2*y)*cos(2*z) - cos(2*z)*cos(2*x)
            fischer_koch_s | cos(2*x)*sin(y)*cos(z) + cos(2*y)*sin(z)*cos(x) + cos(2*z)*sin(x)*cos(y)
            lidinoid       | (sin(2*x)*cos(y)*sin(z) + sin(2*y)*cos(z)*sin(x) + sin(2*z)*cos(x)*sin(y))/2 - (cos(2*x)*cos(2*y) + cos(2*y)*cos(2*z) + cos(2*z)*cos(2*x))/2 + 0.15
            """)
    void periodicSurfacesMatchTheirDefinitions(String name, String definition) {
        assertThat(Field.parse(name + "(2*tau)").valueAt(0.6, 2.2, -5))
                .isCloseTo(Field.parse(definition).valueAt(0.3, 1.1, -2.5), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x + sine(y)         | column 5: unknown function 'sine'; did you mean 'sin'?
            radius = 1; radios  | column 13: unknown name 'radios'; did you mean 'radius'?
            X + 1               | did you mean 'x'?
            x - slope           | unknown name 'slope'; define it
            2x                  | column 2: expected an operator, but found 'x'
            (x + 1              | column 7: expected an operator or ')', but found the end
            x $ 1               | column 3: unexpected character '$'
            sphere(1, 2)        | sphere(radius) cannot take 2 arguments
            gyroid(0)           | the period must be a positive number
            sphere(-1)          | 'radius' must be zero or more
            rotate(x,0,0,0,90)  | the axis must not be zero
            noise(x, y, z, x)   | the seed must be a constant whole number
            h = 2; h            | 'h' is built in
            gyroid              | needs arguments
            r = 1               | and then a result
            1e999               | too large
            """)
    void namesTheCauseAndThePlace(String formula, String message) {
        assertThatThrownBy(() -> Field.parse(formula))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noFunctionTakesItsNameFromADefinitionOrAParameter() {
        assertThat(FormulaFunctions.names()).contains("octet", "kelvin");
        for (String name : FormulaFunctions.names()) {
            assertThat(Field.parse(name + " = 2*x; " + name + " + 1").valueAt(3, 0, 0))
                    .isEqualTo(7);
            assertThat(Field.parse("x * " + name, Map.of(name, 2)).valueAt(3, 0, 0))
                    .isEqualTo(6);
        }
        assertThat(Field.parse("octet = 0.25; octet(4, octet)").valueAt(0, 0, 0))
                .isCloseTo(-0.25, within(1e-15));
    }

    @Test
    void readsAFileAsWindowsSavesIt() {
        String file = (char) 0xFEFF + "# a cone\r\nr = hypot(x, y);\r\n\r\nr - slope*z\r\n";
        assertThat(Field.parse(file, Map.of("slope", 2)).valueAt(3, 4, 1)).isEqualTo(3);
        assertThatThrownBy(() -> Field.parse(file))
                .hasMessageContaining("line 4, column 5")
                .hasMessageEndingWith("\n  r - slope*z\n      ^");
    }

    @Test
    void refusesWhatWouldExhaustTheStackOrTheHeap() {
        assertThatThrownBy(() -> Field.parse("(".repeat(50_000) + "x")).hasMessageContaining("nested too deeply");
        assertThatThrownBy(() -> Field.parse("-".repeat(50_000) + "x")).hasMessageContaining("nested too deeply");
        assertThat(Field.parse("x" + " + x".repeat(50_000)).valueAt(2, 0, 0)).isEqualTo(100_002);
        String doubling = "a = x;" + "a = min(scale(a, 2), translate(a, 1, 0, 0));".repeat(40) + "a";
        assertThatThrownBy(() -> Field.parse(doubling).valueAt(0, 0, 0)).hasMessageContaining("too large");
    }
}
