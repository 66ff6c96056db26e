package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Face;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.simd.internal.KernelChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The sheets of one solid on one grid, by number. The first six are the sides of the bounds, in the order of {@link
 * BoundarySets}. One thread adds the others before any is used.
 */
public final class Sheets {
    public static final int SIDES = 6;

    /** The whole solid's field, which is right everywhere but smooth only within a patch. */
    public static final int WHOLE = SIDES;

    /** Stands for the sheet of a facet that has none, such as one of a notch. */
    public static final int NONE = -1;

    /** Stands for that of a facet which only ends a layer of tets along the surface. */
    public static final int HOLLOW = -2;

    /** Walls, gaps and steps below this share of a cell count as rounding. */
    private static final double LEAST_FEATURE = 1.0 / 256;

    /** A point is on a sheet within this share of a cell, and so many roundings of its coordinates. */
    private static final double TOLERANCE = 1e-9;

    private static final int ROUNDINGS = 64;

    private final List<Sheet> all = new ArrayList<>();
    private final BitSet kinks = new BitSet();
    private final BitSet opaque = new BitSet();
    private final BitSet standIns = new BitSet();
    private final double spacing;
    private final double tolerance;
    private final Vec3 centre;
    private final KernelChoice choice;

    public Sheets(Grid grid, Expr excess, KernelChoice choice) {
        Bounds box = grid.bounds();
        this.spacing = grid.spacing();
        this.tolerance = TOLERANCE * spacing
                + ROUNDINGS * Math.ulp(box.min().length() + box.max().length());
        this.centre = box.min().plus(box.extent().times(0.5));
        this.choice = choice;
        for (int side = 0; side < SIDES; side++) {
            add(sideOf(grid, side / 2, side % 2 == 1), false);
        }
        add(new FormulaSheet(excess, spacing, choice), false);
    }

    private static PlaneSheet sideOf(Grid grid, int axis, boolean high) {
        Frame frame = grid.frame();
        Vec3 normal = Vectors.unit(frame.step((axis + 1) % 3).cross(frame.step((axis + 2) % 3)));
        return new PlaneSheet(
                high ? grid.position(grid.cells(0), grid.cells(1), grid.cells(2)) : grid.position(0, 0, 0),
                normal.times(frame.determinant() > 0 == high ? 1 : -1));
    }

    public static boolean isSide(int sheet) {
        return sheet >= 0 && sheet < SIDES;
    }

    /** Adds the surface of a formula's face, and returns its number. */
    public int add(Face face, boolean isKink) {
        int sheet = add(new FormulaSheet(face.excess(), spacing, choice), isKink);
        opaque.set(sheet, face.isOpaque());
        if (face.isAffine()) {
            SheetProbe probe = new SheetProbe(this).at(sheet, centre);
            if (Double.isFinite(probe.distance(0))) {
                all.set(sheet, new PlaneSheet(centre.minus(probe.normal(0).times(probe.distance(0))), probe.normal(0)));
            }
        }
        return sheet;
    }

    int add(Sheet sheet, boolean isKink) {
        kinks.set(all.size(), isKink);
        all.add(sheet);
        return all.size() - 1;
    }

    /** Returns the value of an expression at the middle of the bounds, and its three slopes. */
    public double[] atCentre(Expr expression) {
        double[][] results = new double[4][1];
        new FormulaSheet(expression, spacing, choice)
                .newEvaluator()
                .evaluate(new double[][] {{centre.x()}, {centre.y()}, {centre.z()}}, 1, results);
        return Arrays.stream(results).mapToDouble(result -> result[0]).toArray();
    }

    /** Tells whether a sheet reads a scan or another function that is not known to be smooth. */
    public boolean isOpaque(int sheet) {
        return opaque.get(sheet);
    }

    /** Tells whether a point lies beyond the bounds by more than rounding. */
    public boolean isBeyondBounds(Vec3 point) {
        for (int side = 0; side < SIDES; side++) {
            if (((PlaneSheet) all.get(side)).distance(point) > tolerance) {
                return true;
            }
        }
        return false;
    }

    public Vec3 centre() {
        return centre;
    }

    public int count() {
        return all.size();
    }

    Sheet get(int sheet) {
        return all.get(sheet);
    }

    public boolean isPlane(int sheet) {
        return all.get(sheet) instanceof PlaneSheet;
    }

    /** Tells whether a sheet is one along which another bends. */
    public boolean isKink(int sheet) {
        return kinks.get(sheet);
    }

    /** Notes that a sheet is the distance to a part, whose patches have sheets of their own. */
    public void setStandIn(int sheet) {
        standIns.set(sheet);
    }

    /** Tells whether a sheet serves only where a part has a hole, so that a node which happens to lie on it is not held there. */
    public boolean isStandIn(int sheet) {
        return standIns.get(sheet);
    }

    /** Returns the longest side of a cell. */
    public double spacing() {
        return spacing;
    }

    /** Returns the distance within which a point is on a sheet. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the distance below which two sheets that do not meet count as one. */
    public double leastFeature() {
        return LEAST_FEATURE * spacing;
    }
}
