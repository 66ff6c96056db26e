package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Gradient;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;

/** Outward unit normals from the gradient of a solid's field at one spacing. Shared between threads. */
public final class GradientNormals {
    private final PointEvaluator gradient;

    public GradientNormals(Solid solid, double spacing, Execution execution) {
        Tape tape = Tape.of(Gradient.of(Insides.expr(solid.excess())), spacing);
        this.gradient = new PointEvaluator(tape, KernelChoice.of(execution));
    }

    /** Writes the normals of a range of points, as x, y, z triples, and NaN where the gradient has no direction. */
    public void find(double[] coordinates, int from, int to, double[] normals) {
        double[][] points = new double[3][to - from];
        double[][] slopes = new double[3][to - from];
        for (int axis = 0; axis < 3; axis++) {
            gather(coordinates, 3 * from + axis, points[axis]);
        }
        gradient.fork().evaluate(points, to - from, slopes);
        writeUnits(slopes[0], slopes[1], slopes[2], normals, from);
    }

    private static void gather(double[] triples, int first, double[] along) {
        for (int point = 0; point < along.length; point++) {
            along[point] = triples[first + 3 * point];
        }
    }

    private static void writeUnits(double[] xs, double[] ys, double[] zs, double[] normals, int first) {
        for (int point = 0; point < xs.length; point++) {
            Xyz.put(normals, first + point, unit(new Vec3(xs[point], ys[point], zs[point])));
        }
    }

    /** Returns NaN in every component for a vector that is zero or not finite. */
    public static Vec3 unit(Vec3 vector) {
        double largest = Math.max(Math.abs(vector.x()), Math.max(Math.abs(vector.y()), Math.abs(vector.z())));
        Vec3 scaled = new Vec3(vector.x() / largest, vector.y() / largest, vector.z() / largest);
        return scaled.times(1 / scaled.length());
    }
}
