package dev.isolane.field;

import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Gradient;
import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import dev.isolane.simd.internal.KernelChoice;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A number for every point of space. As a shape, a field is the points where it is at or below zero.
 *
 * <p>Fields are immutable and thread-safe, and all kinds compose. Those made from formulas and builder methods are
 * serializable, for another process with the same version of the library. A value is the same to the last bit on every
 * JVM and vector width, however it is evaluated. Each builder method does what the formula function of its name does;
 * {@link #call} takes fields where it takes numbers.
 */
public sealed class Field implements Serializable permits Volume {
    private static final long serialVersionUID = 1L;

    static {
        Insides.registerExpr(field -> field.expr);
    }

    private final Expr expr;

    private transient volatile @Nullable Compiled compiled;

    /** The evaluator is only ever forked, since it holds scratch. */
    private record Compiled(double spacing, Tape tape, PointEvaluator evaluator) {}

    Field(Expr expr) {
        this.expr = expr;
    }

    /**
     * Parses a formula.
     *
     * @throws BadInputException with the line and column of a mistake
     */
    public static Field parse(String formula) {
        return parse(formula, Map.of());
    }

    /** Parses a formula that uses named parameters. */
    public static Field parse(String formula, Map<String, ? extends Number> parameters) {
        return new Field(new FormulaParser(formula, parameters).parse());
    }

    /** Returns the field of a function of a point. It has no intervals, so meshers sample it everywhere. */
    public static Field of(PointFunction function) {
        return of((x, y, z, spacing) -> function.valueAt(x, y, z));
    }

    /** Like {@link #of(PointFunction)}, for a function that is also told the spacing. */
    public static Field of(PointFunction.WithSpacing function) {
        return ofLeaf(new PointLeaf(function, Double.POSITIVE_INFINITY));
    }

    /**
     * Returns the field of a function that is finite everywhere, and whose values at two points differ by at most {@code steepestSlope} times their distance.
     * A signed distance has a slope of 1. Meshers then sample it only near its surface.
     *
     * <p>The bound is not checked. One that is too small can lose parts of the shape, not the same ones in every run, or make a mesher fail.
     */
    public static Field of(PointFunction function, double steepestSlope) {
        Require.positive("the steepest slope", steepestSlope);
        return ofLeaf(new PointLeaf((x, y, z, spacing) -> function.valueAt(x, y, z), steepestSlope));
    }

    /** Returns the field of a function over arrays, which is serializable if the function is. */
    public static Field of(BatchFunction function) {
        return ofLeaf(new FunctionLeaf(function));
    }

    static Field ofLeaf(Leaf leaf) {
        return new Field(Expr.call(leaf, Expr.X, Expr.Y, Expr.Z));
    }

    /** Returns the field with one value everywhere. */
    public static Field constant(double value) {
        return new Field(Expr.constant(value));
    }

    /** Returns the field whose value is a point's x. */
    public static Field x() {
        return new Field(Expr.X);
    }

    /** Returns the field whose value is a point's y. */
    public static Field y() {
        return new Field(Expr.Y);
    }

    /** Returns the field whose value is a point's z. */
    public static Field z() {
        return new Field(Expr.Z);
    }

    /** Returns the spacing at which a sample is taken, which formulas know as {@code h}. */
    public static Field spacing() {
        return new Field(Expr.SPACING);
    }

    /**
     * Applies any function of the formula language, such as {@code call("atan2", y(), x())}. This reaches the functions
     * without a method of their own, and lets an argument vary in space where the method takes a number.
     *
     * @throws BadInputException if there is no such function, or it takes other arguments
     */
    public static Field call(String function, Field... arguments) {
        List<Expr> operands = new ArrayList<>();
        for (Field argument : arguments) {
            operands.add(argument.expr);
        }
        return new Field(FormulaFunctions.call(function, operands));
    }

    /** Applies a function to some fields and then some numbers. */
    static Field call(String function, List<Field> fields, double... numbers) {
        List<Field> arguments = new ArrayList<>(fields);
        for (double number : numbers) {
            arguments.add(constant(number));
        }
        return call(function, arguments.toArray(new Field[0]));
    }

    /** Returns the points where this field is at or below a finite level. */
    public Solid below(double level) {
        return new Solid(this, level, false);
    }

    /** Returns the points where this field is at or above a finite level. */
    public Solid above(double level) {
        return new Solid(this, level, true);
    }

    /** Returns the value at one point. Arrays of points are far faster. */
    public double valueAt(double x, double y, double z) {
        double[] value = new double[1];
        evaluate(new double[] {x}, new double[] {y}, new double[] {z}, value);
        return value[0];
    }

    /** Writes the value at each point, on the calling thread, with a spacing of 0. All arrays are equally long. */
    public void evaluate(double[] xs, double[] ys, double[] zs, double[] values) {
        evaluate(xs, ys, zs, 0, values);
    }

    /** Writes the value at each point as it is when sampled at this spacing. */
    public void evaluate(double[] xs, double[] ys, double[] zs, double spacing, double[] values) {
        if (ys.length != xs.length || zs.length != xs.length || values.length != xs.length) {
            throw new BadInputException("the arrays of x, y, z and values must be equally long, not " + xs.length + ", "
                    + ys.length + ", " + zs.length + " and " + values.length);
        }
        compiled(spacing).evaluator().fork().evaluate(new double[][] {xs, ys, zs}, xs.length, values);
    }

    /** Returns an interval that holds every value in the box when sampled at this spacing. It may be far too wide. */
    public Interval interval(Bounds box, double spacing) {
        Range[] sides = new Range[3];
        for (int axis = 0; axis < 3; axis++) {
            sides[axis] = new Range(box.min().get(axis), box.max().get(axis), false);
        }
        Range range = compiled(spacing).tape().trace(sides).result();
        return new Interval(range.low(), range.high(), range.maybeNaN());
    }

    private Compiled compiled(double spacing) {
        Compiled latest = compiled;
        if (latest == null || latest.spacing() != spacing) {
            Tape tape = Tape.of(List.of(expr), spacing);
            latest = new Compiled(spacing, tape, new PointEvaluator(tape, KernelChoice.FASTEST));
            compiled = latest;
        }
        return latest;
    }

    /** Returns the partial derivatives along x, y and z: exact for formulas, and else by central differences. */
    public List<Field> gradient() {
        return Gradient.of(expr).stream().map(Field::new).toList();
    }

    /** Returns this field evaluated at the point that three other fields give, which warps space. */
    public Field at(Field x, Field y, Field z) {
        return new Field(expr.at(x.expr, y.expr, z.expr));
    }

    public Field plus(Field other) {
        return new Field(expr.plus(other.expr));
    }

    public Field plus(double number) {
        return plus(constant(number));
    }

    public Field minus(Field other) {
        return new Field(expr.minus(other.expr));
    }

    public Field minus(double number) {
        return minus(constant(number));
    }

    public Field times(Field other) {
        return new Field(expr.times(other.expr));
    }

    public Field times(double number) {
        return times(constant(number));
    }

    public Field dividedBy(Field other) {
        return new Field(expr.over(other.expr));
    }

    public Field dividedBy(double number) {
        return dividedBy(constant(number));
    }

    /** Returns the field with the opposite sign, whose shape is the rest of space. */
    public Field negate() {
        return times(-1);
    }

    public Field pow(double exponent) {
        return call("pow", List.of(this), exponent);
    }

    public Field abs() {
        return call("abs", this);
    }

    public Field sqrt() {
        return call("sqrt", this);
    }

    /** Returns the sine of this field, taken in radians. */
    public Field sin() {
        return call("sin", this);
    }

    /** Returns the cosine of this field, taken in radians. */
    public Field cos() {
        return call("cos", this);
    }

    public Field exp() {
        return call("exp", this);
    }

    /** Returns the natural logarithm. */
    public Field log() {
        return call("log", this);
    }

    public Field clamp(double low, double high) {
        return call("clamp", List.of(this), low, high);
    }

    /** Returns the smaller of the two values, or NaN if either is. */
    public Field union(Field other) {
        return call("union", this, other);
    }

    /** Returns the larger of the two values, or NaN if either is. */
    public Field intersection(Field other) {
        return call("intersection", this, other);
    }

    /** Returns this shape with the other one cut out of it. */
    public Field difference(Field other) {
        return call("difference", this, other);
    }

    /** Returns the union with a fillet where the two values are less than {@code blend} apart. */
    public Field smoothUnion(Field other, double blend) {
        return call("smooth_union", List.of(this, other), blend);
    }

    /** Returns the intersection, rounded where the two values are less than {@code blend} apart. */
    public Field smoothIntersection(Field other, double blend) {
        return call("smooth_intersection", List.of(this, other), blend);
    }

    /** Returns the difference, rounded like {@link #smoothIntersection}. */
    public Field smoothDifference(Field other, double blend) {
        return call("smooth_difference", List.of(this, other), blend);
    }

    /** Grows the shape by a distance, if the field is one. */
    public Field offset(double distance) {
        return call("offset", List.of(this), distance);
    }

    /** Returns a wall of this total thickness around the shape's surface. */
    public Field shell(double thickness) {
        return call("shell", List.of(this), thickness);
    }

    /** Moves the shape. */
    public Field translate(double dx, double dy, double dz) {
        return call("translate", List.of(this), dx, dy, dz);
    }

    /** Turns the shape right-handedly about an axis through the origin. */
    public Field rotate(Vec3 axis, double degrees) {
        return call("rotate", List.of(this), axis.x(), axis.y(), axis.z(), degrees);
    }

    /** Scales the shape about the origin, and the values with it, so that a distance stays one. */
    public Field scale(double factor) {
        return call("scale", List.of(this), factor);
    }

    /** Copies the cell centred on the origin with these periods. A period of 0 leaves its axis alone. */
    public Field repeat(double periodX, double periodY, double periodZ) {
        return call("repeat", List.of(this), periodX, periodY, periodZ);
    }

    /** Divides the field by the length of its gradient, which makes it nearly a distance close to its surface. */
    public Field normalize() {
        return call("normalize", this);
    }
}
