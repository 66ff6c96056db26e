package dev.isolane.simd.internal;

/** The quality kernels, one element at a time. */
final class ScalarQualityKernels implements QualityKernels {
    @Override
    public void tets(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int i = 0; i < count; i++) {
            int at = starts[i];
            out[i] = MeanRatio.ofTet(xyz, nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3]);
        }
    }

    @Override
    public void triangles(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int i = 0; i < count; i++) {
            int at = starts[i];
            out[i] = MeanRatio.ofTriangle(xyz, nodes[at], nodes[at + 1], nodes[at + 2]);
        }
    }
}
