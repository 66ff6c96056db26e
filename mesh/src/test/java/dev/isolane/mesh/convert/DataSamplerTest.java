package dev.isolane.mesh.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.quality.Measure;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataSamplerTest {
    @Test
    void centroidValuesIntegrateALinearFieldExactly() {
        Mesh tets = TetSplitter.defaults().split(SampleMeshes.mixedBlock(12, 1)).mesh();
        Mesh sampled = DataSampler.atCentroids("f").sample(tets, Field.parse("x + 2*y + 4*z"));
        double[] values = sampled.elementData().get("f").doubles();
        double[] volumes = Measure.VOLUME.ofEach(tets);

        assertThat(IntStream.range(0, values.length)
                        .mapToDouble(tet -> values[tet] * volumes[tet])
                        .sum())
                .isCloseTo(3.5, within(1e-12));
    }

    @Test
    void nodeValuesSeeTheSpacing() {
        Mesh sampled =
                DataSampler.atNodes("f").spacing(10).sample(SampleMeshes.hexBlock(1), Field.parse("h + x + 2*y + 4*z"));

        assertThat(sampled.nodeData().get("f").doubles()).containsExactly(10, 11, 12, 13, 14, 15, 16, 17);
    }

    @Test
    void aScansOwnVoxelsGetTheirSamplesRightToItsEdge() {
        for (int n = 2; n < 12; n++) {
            double low = 0.5 / n;
            double[] samples = IntStream.range(0, n * n * n).asDoubleStream().toArray();
            Volume scan = Volume.of(Grid.of(Bounds.of(low, 1 - low, low, 1 - low, low, 1 - low), 1.0 / n), samples);
            Mesh voxels = DataSampler.atCentroids("f").sample(SampleMeshes.hexBlock(n), scan);

            assertThat(voxels.elementData().get("f").doubles()).containsExactly(samples, within(1e-9));
        }
    }
}
