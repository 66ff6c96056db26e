package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Gradient;
import dev.isolane.field.internal.KernelChoice;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.Execution;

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
        for (int index = 3 * from; index < 3 * to; index++) {
            points[index % 3][index / 3 - from] = coordinates[index];
        }
        gradient.fork().evaluate(points, to - from, slopes);
        for (int point = 0; point < to - from; point++) {
            Vec3 normal = unit(new Vec3(slopes[0][point], slopes[1][point], slopes[2][point]));
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * (from + point) + axis] = normal.get(axis);
            }
        }
    }

    /** Returns NaN in every component for a vector that is zero or not finite. */
    public static Vec3 unit(Vec3 vector) {
        double largest = Math.max(Math.abs(vector.x()), Math.max(Math.abs(vector.y()), Math.abs(vector.z())));
        Vec3 scaled = new Vec3(vector.x() / largest, vector.y() / largest, vector.z() / largest);
        return scaled.times(1 / scaled.length());
    }
}
