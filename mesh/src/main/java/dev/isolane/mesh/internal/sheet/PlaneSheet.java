package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Vec3;

/** A plane through a point, with a unit normal. */
public record PlaneSheet(Vec3 origin, Vec3 normal) implements Sheet, Sheet.Evaluator {
    @Override
    public Evaluator newEvaluator() {
        return this;
    }

    @Override
    public void evaluate(double[][] points, int count, double[][] results) {
        for (int index = 0; index < count; index++) {
            results[0][index] = distance(new Vec3(points[0][index], points[1][index], points[2][index]));
            results[1][index] = normal.x();
            results[2][index] = normal.y();
            results[3][index] = normal.z();
        }
    }

    public double distance(Vec3 point) {
        return normal.dot(point.minus(origin));
    }
}
