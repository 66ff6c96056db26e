package dev.isolane.simd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QualityKernelsTest {
    private static final int NODES = 24;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 129, 1000})
    void twinsAgreeBitForBitOnGoodFlatInvertedAndCollapsedElements(int count) {
        assumeTrue(QualityKernels.TWINS.vector().isPresent());
        SplittableRandom random = new SplittableRandom(count);
        for (double scale : new double[] {1, 1e-30, 1e30}) {
            // Few distinct values make many elements exactly flat, and few nodes make many repeat one.
            double[] xyz = random.doubles(3 * NODES)
                    .map(value -> scale * (value < 0.5 ? Math.floor(4 * value) : value))
                    .toArray();
            int[] nodes = random.ints(count + 8, 0, NODES).toArray();
            int[] starts = random.ints(count, 0, count + 1).toArray();
            assertThat(bits(QualityKernels.TWINS.vector().orElseThrow(), xyz, nodes, starts))
                    .isEqualTo(bits(QualityKernels.TWINS.scalar(), xyz, nodes, starts));
        }
    }

    private static long[][] bits(QualityKernels kernels, double[] xyz, int[] nodes, int[] starts) {
        double[] scratch = new double[QualityKernels.SCRATCH];
        double[][] out = new double[6][FieldKernels.padded(starts.length)];
        kernels.tets(xyz, nodes, starts, starts.length, scratch, out[0]);
        kernels.triangles(xyz, nodes, starts, starts.length, scratch, out[1]);
        kernels.quads(xyz, nodes, starts, starts.length, scratch, out[2]);
        kernels.solids(CornerShape.PYRAMID, xyz, nodes, starts, starts.length, scratch, out[3]);
        kernels.solids(CornerShape.WEDGE, xyz, nodes, starts, starts.length, scratch, out[4]);
        kernels.solids(CornerShape.HEX, xyz, nodes, starts, starts.length, scratch, out[5]);
        return Arrays.stream(out)
                .map(values -> Arrays.stream(values, 0, starts.length)
                        .mapToLong(Double::doubleToRawLongBits)
                        .toArray())
                .toArray(long[][]::new);
    }
}
