package dev.isolane.mesh.smooth;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.ElementMeasure;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.QualityKernels;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/**
 * Gives lists of elements their quality at the current positions. An instance is one thread's scratch, and each result
 * is valid until the next call.
 */
final class Grader {
    /** No move takes a mean ratio below this, so that other programs find a positive volume too, however they round. */
    private static final double NEARLY_FLAT = 1e-4;

    private final Mesh current;
    private final Mesh previous;
    private final double unit;
    private final Facing facing;
    private final ElementMeasure measure;
    private final MeanRatios meanRatios;
    private final double[] points = new double[3 * ElementType.HEX.nodeCount()];
    private double[] grades = DoubleArrays.EMPTY_ARRAY;

    Grader(Mesh mesh, Positions positions, Facing facing, ElementMeasure measure, QualityKernels kernels) {
        this.current = mesh.withCoordinates(positions.current());
        this.previous = mesh.withCoordinates(positions.previous());
        this.unit = 1 / positions.scale();
        this.facing = facing;
        this.measure = measure;
        this.meanRatios = new MeanRatios(current, kernels);
    }

    /** Grades the first elements of a list. */
    double[] grade(int[] elements, int count) {
        measureMeanRatios(elements, count);
        applyOwnMeasure(elements, count);
        return grades;
    }

    /** Like {@link #grade}, with NaN for each element that this sweep has flattened, inverted or turned over. */
    double[] gradeMoved(int[] elements, int count) {
        measureMeanRatios(elements, count);
        for (int i = 0; i < count; i++) {
            if (grades[i] < NEARLY_FLAT && hasCollapsed(elements[i], grades[i])) {
                grades[i] = Double.NaN;
            }
        }
        for (int i = 0; i < count && !facing.isEmpty(); i++) {
            if (facing.hasTurnedOver(elements[i], current.coordinates())) {
                grades[i] = Double.NaN;
            }
        }
        applyOwnMeasure(elements, count);
        return grades;
    }

    private void measureMeanRatios(int[] elements, int count) {
        grades = DoubleArrays.grow(grades, FieldKernels.padded(count), 0);
        meanRatios.measure(elements, count, grades);
    }

    /** An element that was inverted before is left to the target, so that a tangle can come undone. */
    private boolean hasCollapsed(int element, double meanRatio) {
        double before = Measure.MEAN_RATIO.of(previous, element);
        return before >= 0 && meanRatio < before;
    }

    private void applyOwnMeasure(int[] elements, int count) {
        if (measure == Measure.MEAN_RATIO) {
            return;
        }
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(grades[i])) {
                ElementType type = current.type(elements[i]);
                grades[i] = measure.of(type, pointsOf(elements[i], type));
            }
        }
    }

    /** Returns an element's nodes in the units of the given mesh. */
    private double[] pointsOf(int element, ElementType type) {
        for (int position = 0; position < type.nodeCount(); position++) {
            int node = current.node(element, position);
            for (int axis = 0; axis < 3; axis++) {
                points[3 * position + axis] = current.coordinates()[3 * node + axis] * unit;
            }
        }
        return points;
    }
}
