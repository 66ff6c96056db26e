package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.SampleStore;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.SampleKernels;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SampleClassifierTest {
    private static final int COUNT = 300;
    private static final Grid ROW = Grid.of(COUNT, 1, 1, Frame.of(Vec3.ZERO, new Vec3(1, 1, 1)));

    @ParameterizedTest
    @EnumSource
    void comparesInTheStoredTypeAsTheValuesWould(SampleType type) {
        SplittableRandom random = new SplittableRandom(1);
        byte[] bytes = new byte[COUNT * type.bytes()];
        random.nextBytes(bytes);
        int cut = 200 * type.bytes();
        Volume plain = Volume.of(
                ROW, type, List.of(ByteBuffer.wrap(bytes, 0, cut), ByteBuffer.wrap(bytes, cut, bytes.length - cut)));
        for (int trial = 0; trial < 100; trial++) {
            Volume volume =
                    trial % 2 == 0 ? plain : plain.calibrated(random.nextDouble(-3, 3), random.nextDouble(-9, 9));
            double level = volume.sample(random.nextInt(COUNT), 0, 0) + 0.5 * random.nextInt(2);
            double end = Double.isNaN(level) ? 0 : level;
            Interval range = List.of(
                            Interval.of(end, end),
                            Interval.of(Double.NEGATIVE_INFINITY, end),
                            Interval.of(end, Double.POSITIVE_INFINITY))
                    .get(trial % 3);
            int start = random.nextInt(COUNT);
            int count = Math.min(COUNT - start, random.nextInt(1, 65));
            long expected = 0;
            for (int i = 0; i < count; i++) {
                expected |= (range.contains(volume.sample(start + i, 0, 0)) ? 1L : 0L) << i;
            }
            SampleStore.Classifier classifier =
                    Insides.samples(volume).between(range.low(), range.high(), Execution.allCores());
            long[] word = new long[1];
            classifier.classify(start, count, word, 0);
            assertThat(word).containsExactly(expected);
            double[] read = new double[1];
            Insides.samples(volume).read(0, new long[] {start}, 1, read);
            assertThat(Double.valueOf(read[0])).isEqualTo(Double.valueOf(volume.sample(start, 0, 0)));
        }
    }

    @Test
    void readsManySamplesOfAnArrayAsItReadsOne() {
        Grid pair = Grid.of(2, 1, 1, Frame.of(Vec3.ZERO, new Vec3(1, 1, 1)));
        List<Volume> volumes = List.of(
                Volume.of(pair, new byte[] {5, -3}),
                Volume.ofUnsigned(pair, new byte[] {5, -3}),
                Volume.of(pair, new short[] {5, -3}),
                Volume.ofUnsigned(pair, new short[] {5, -3}),
                Volume.of(pair, new float[] {5, -3}),
                Volume.of(pair, new long[] {5, -3}));
        for (Volume volume : volumes) {
            double[] values = new double[2];
            Insides.samples(volume).read(0, new long[] {1, 0}, 2, values);
            assertThat(values).containsExactly(volume.sample(1, 0, 0), 5);
        }
    }

    @Test
    void vectorAndScalarKernelsAgree() {
        SampleKernels scalar = SampleKernels.TWINS.scalar();
        SampleKernels vector = SampleKernels.TWINS.vector().orElseThrow();
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            int[] ints = random.ints(70).toArray();
            byte[] bytes = new byte[70];
            short[] shorts = new short[70];
            float[] floats = new float[70];
            for (int i = 0; i < ints.length; i++) {
                bytes[i] = (byte) ints[i];
                shorts[i] = (short) ints[i];
                floats[i] = Float.intBitsToFloat(ints[i]);
            }
            assertThat(vector.atMost(bytes, 3, bytes[0], bytes[1]))
                    .isEqualTo(scalar.atMost(bytes, 3, bytes[0], bytes[1]));
            assertThat(vector.atMost(shorts, 3, shorts[0], shorts[1]))
                    .isEqualTo(scalar.atMost(shorts, 3, shorts[0], shorts[1]));
            assertThat(vector.atMost(ints, 3, ints[0], ints[1])).isEqualTo(scalar.atMost(ints, 3, ints[0], ints[1]));
            assertThat(vector.between(floats, 3, floats[4], floats[5]))
                    .isEqualTo(scalar.between(floats, 3, floats[4], floats[5]));
        }
    }
}
