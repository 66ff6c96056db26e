package dev.isolane.simd.internal;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The {@link MeanRatio} of many elements at once. Work is counted in elements.
 *
 * <p>Element {@code i} has its nodes in {@code nodes} from {@code starts[i]} on, and its result goes to {@code out[i]}.
 * A kernel may write {@code out} up to the next multiple of {@link FieldKernels#PADDING}.
 */
public interface QualityKernels {
    /** The length of the scratch array, of which each thread needs its own. */
    int SCRATCH = 9 * 128;

    Twins<QualityKernels> TWINS = new Twins<>(
            QualityKernels.class,
            new ScalarQualityKernels(),
            "VectorQualityKernels",
            30_000_000L,
            QualityKernels::drill);

    void tets(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out);

    void triangles(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out);

    void quads(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out);

    /** Measures volume elements by their worst corners. */
    void solids(CornerShape shape, double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out);

    private static List<Runnable> drill(QualityKernels kernels) {
        int count = FieldKernels.DRILL_LENGTH;
        SplittableRandom random = new SplittableRandom(0);
        double[] xyz = random.doubles(3L * count).toArray();
        int[] nodes = random.ints(2L * count, 0, count).toArray();
        int[] starts = random.ints(count, 0, count).toArray();
        double[] scratch = new double[SCRATCH];
        double[] out = new double[count];
        return List.of(
                () -> kernels.tets(xyz, nodes, starts, count, scratch, out),
                () -> kernels.triangles(xyz, nodes, starts, count, scratch, out),
                () -> kernels.quads(xyz, nodes, starts, count, scratch, out),
                () -> kernels.solids(CornerShape.HEX, xyz, nodes, starts, count, scratch, out));
    }
}
