package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/** Evaluates one sheet after another at a batch of points that lie close together. One thread's scratch. */
public final class SheetProbe {
    /** Work moves on through a mesh, so all evaluators are forgotten once there are this many. */
    private static final int MOST_EVALUATORS = 256;

    private static final double EXTREME = 1e100;

    private final Sheets sheets;
    private final Int2ObjectMap<Sheet.Evaluator> evaluators = new Int2ObjectOpenHashMap<>();
    private final double[][] points = new double[3][1];
    private final double[][] results = new double[4][1];
    private int count;

    public SheetProbe(Sheets sheets) {
        this.sheets = sheets;
    }

    public Sheets sheets() {
        return sheets;
    }

    public void clear() {
        count = 0;
    }

    public void add(Vec3 point) {
        if (count == points[0].length) {
            Arrays.setAll(points, axis -> Arrays.copyOf(points[axis], 2 * count));
            Arrays.setAll(results, result -> new double[2 * count]);
        }
        points[0][count] = point.x();
        points[1][count] = point.y();
        points[2][count] = point.z();
        count++;
    }

    public SheetProbe evaluate(int sheet) {
        Sheet.Evaluator evaluator = evaluators.get(sheet);
        if (evaluator == null) {
            if (evaluators.size() == MOST_EVALUATORS) {
                evaluators.clear();
            }
            evaluator = sheets.get(sheet).newEvaluator();
            evaluators.put(sheet, evaluator);
        }
        evaluator.evaluate(points, count, results);
        return this;
    }

    /** Evaluates a sheet at one point, which then has the index 0. */
    public SheetProbe at(int sheet, Vec3 point) {
        clear();
        add(point);
        return evaluate(sheet);
    }

    /** Tells whether a point is clearly outside the solid or the bounds. The {@link Sheets#WHOLE} must have been evaluated. */
    public boolean isOutside(int index) {
        return distance(index) > sheets.tolerance()
                || sheets.isBeyondBounds(new Vec3(points[0][index], points[1][index], points[2][index]));
    }

    /** Returns the values, in an array that may be longer. */
    public double[] values() {
        return results[0];
    }

    /** Returns the signed distance to first order. Without a slope it is infinite; NaN is outside, and a level plateau inside. */
    public double distance(int index) {
        double value = results[0][index];
        double scale = scaleOf(index);
        double distance = value * scale / gradient(index, scale).length();
        if (Double.isFinite(distance) && scale > 0) {
            return distance;
        }
        return value <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Tells whether a point lies on a sheet, which has just been evaluated. On a scan's plateau, the slopes mislead. */
    public boolean isOn(int sheet, int index) {
        return Math.abs(distance(index)) <= sheets.tolerance() && !(results[0][index] == 0 && sheets.isOpaque(sheet));
    }

    /** Returns the unit normal, or zero if there is none. */
    public Vec3 normal(int index) {
        Vec3 normal = Vectors.unit(gradient(index, scaleOf(index)));
        return normal.isFinite() ? normal : Vec3.ZERO;
    }

    /** Returns a factor with which the squares of the slopes neither overflow nor vanish. */
    private double scaleOf(int index) {
        double size = Math.abs(results[1][index]) + Math.abs(results[2][index]) + Math.abs(results[3][index]);
        return size > 1 / EXTREME && size < EXTREME ? 1 : 1 / size;
    }

    private Vec3 gradient(int index, double scale) {
        return new Vec3(scale * results[1][index], scale * results[2][index], scale * results[3][index]);
    }
}
