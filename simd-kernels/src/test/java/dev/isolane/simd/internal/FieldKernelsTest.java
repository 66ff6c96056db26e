package dev.isolane.simd.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FieldKernelsTest {

    @Test
    void floorIsTheJdksOnBothTwins() {
        double[] values = FunctionKernelsTest.specialValues();
        for (KernelChoice choice : KernelChoice.values()) {
            double[] floors = Arrays.copyOf(values, FieldKernels.padded(values.length));
            FieldKernels.TWINS.select(choice, 0).floor(floors, floors, values.length);
            assertThat(Arrays.copyOf(floors, values.length))
                    .isEqualTo(Arrays.stream(values).map(Math::floor).toArray());
        }
    }

    @Test
    void bothTwinsFindTheValuesInARange() {
        double[] odd = {9, 0.0, -0.0, Double.NaN, -1, 1e-320, Double.NEGATIVE_INFINITY, -Double.NaN, 5};
        double[] values = Arrays.copyOf(odd, 65);
        for (FieldKernels kernels : new FieldKernels[] {
            FieldKernels.TWINS.scalar(), FieldKernels.TWINS.vector().orElseThrow()
        }) {
            assertThat(kernels.between(values, 1, Double.NEGATIVE_INFINITY, 0)).isEqualTo(~0xFFL | 0b00101011);
            assertThat(kernels.between(values, 1, 0, Double.POSITIVE_INFINITY)).isEqualTo(~0xFFL | 0b10010011);
            assertThat(kernels.notNegative(values, 1, -1, 0)).isEqualTo(~0xFFL | 0b00101011);
            assertThat(kernels.notNegative(values, 1, 1, 0)).isEqualTo(~0xFFL | 0b10010011);
            assertThat(kernels.notNegative(values, 1, 1, -5)).isEqualTo(0b10000000);
        }
    }
}
