package dev.isolane.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Decimals.parse(bytes, 0, bytes.length);
    }

    @Test
    void formattedDoublesParseToTheSameBits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40_000; trial++) {
            double value = switch (trial % 4) {
                case 0 -> Double.longBitsToDouble(random.nextLong());
                case 1 -> random.nextDouble(-10, 10);
                case 2 -> Math.scalb(1.0, random.nextInt(-1074, 1024));
                default -> Math.nextDown(Double.parseDouble("1e" + random.nextInt(-320, 308)));
            };
            String text = Decimals.format(value);
            if (Double.compare(Double.parseDouble(text), value) != 0 || Double.compare(parse(text), value) != 0) {
                throw new AssertionError(value + " was written as " + text);
            }
        }
    }

    @Test
    void parsingRoundsAsTheJdkDoes() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 40_000; trial++) {
            String text = (random.nextLong() >> random.nextInt(64)) + "." + random.nextInt(100) + "e"
                    + random.nextInt(-340, 310);
            assertThat(parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
        assertThat(parse("9007199254740993")).isEqualTo(9007199254740992.0);
        assertThat(parse("-1.5D+02")).isEqualTo(-150);
        assertThat(parse("-inf")).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1,5", "0x10", "1f", "e5", "0e"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void roundNumbersStayShortAndWidthsAreKept() {
        assertThat(Stream.of(0.1, -2.0, 1500.0, 0.00125, 1e-9, 1e22).map(Decimals::format))
                .containsExactly("0.1", "-2.0", "1500.0", "0.00125", "1.0e-9", "1.0e22");
        assertThat(Decimals.format(-1.2345678901234568e-10, 20)).isEqualTo("-1.2345678901235e-10");
    }
}
