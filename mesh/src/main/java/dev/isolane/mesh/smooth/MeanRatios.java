package dev.isolane.mesh.smooth;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.simd.internal.CornerShape;
import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.QualityKernels;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** {@link Measure#MEAN_RATIO}, bit for bit, for lists of elements. An instance is one thread's scratch. */
final class MeanRatios {
    private final Mesh mesh;
    private final QualityKernels kernels;
    private final ElementType[] types;
    private final double[] scratch = new double[QualityKernels.SCRATCH];
    private int[] starts = IntArrays.EMPTY_ARRAY;
    private int[] places = IntArrays.EMPTY_ARRAY;
    private double[] ofOneType = DoubleArrays.EMPTY_ARRAY;

    MeanRatios(Mesh mesh, QualityKernels kernels) {
        this.mesh = mesh;
        this.kernels = kernels;
        this.types = mesh.types().toArray(ElementType[]::new);
    }

    /** Measures the first elements of a list into an array that is {@linkplain FieldKernels#padded padded}. */
    void measure(int[] elements, int count, double[] out) {
        starts = IntArrays.grow(starts, count, 0);
        if (types.length == 1) {
            int nodeCount = types[0].nodeCount();
            for (int i = 0; i < count; i++) {
                starts[i] = elements[i] * nodeCount;
            }
            measureFromStarts(types[0], count, out);
            return;
        }
        places = IntArrays.grow(places, count, 0);
        ofOneType = DoubleArrays.grow(ofOneType, FieldKernels.padded(count), 0);
        for (ElementType type : types) {
            int found = select(type, elements, count);
            measureFromStarts(type, found, ofOneType);
            for (int i = 0; i < found; i++) {
                out[places[i]] = ofOneType[i];
            }
        }
    }

    private int select(ElementType type, int[] elements, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            if (mesh.type(elements[i]) == type) {
                places[found] = i;
                starts[found++] = mesh.offset(elements[i]);
            }
        }
        return found;
    }

    private void measureFromStarts(ElementType type, int count, double[] out) {
        double[] xyz = mesh.coordinates();
        int[] nodes = mesh.connectivity();
        switch (type) {
            case TET -> kernels.tets(xyz, nodes, starts, count, scratch, out);
            case TRIANGLE -> kernels.triangles(xyz, nodes, starts, count, scratch, out);
            case QUAD -> kernels.quads(xyz, nodes, starts, count, scratch, out);
            case PYRAMID -> kernels.solids(CornerShape.PYRAMID, xyz, nodes, starts, count, scratch, out);
            case WEDGE -> kernels.solids(CornerShape.WEDGE, xyz, nodes, starts, count, scratch, out);
            case HEX -> kernels.solids(CornerShape.HEX, xyz, nodes, starts, count, scratch, out);
            default -> throw new IllegalArgumentException("no kernel measures the type " + type);
        }
    }
}
