package dev.isolane.mesh.quality;

import dev.isolane.mesh.ElementType;

/**
 * The usual measures, for every element type.
 *
 * <p>Shape measures do not depend on an element's place, rotation or size, and none overflows unless its own value
 * does. Results are the same on every JDK.
 */
public enum Measure implements ElementMeasure {
    /**
     * 1 for the regular element, 0 for a flat one, negative for an inverted one: {@code 12 (3V)^(2/3) / sum(l^2)} for a
     * tet, {@code 4 sqrt(3) A / sum(l^2)} for a triangle, and the value of the worst corner Jacobian for the others
     * (Knupp 2001). A curved element's corners are spanned by the tangents of its edges. Positive corners do not rule
     * out a fold inside a badly twisted or curved element.
     */
    MEAN_RATIO,
    /** The smallest corner Jacobian over the lengths of its edges, from -1 to 1, and 1 for the regular element. */
    SCALED_JACOBIAN,
    /**
     * 1 for the regular element and larger for others, up to infinity: the longest edge over the inscribed radius for a
     * tet or a triangle, and over the shortest edge for the others. Uses the corners alone.
     */
    ASPECT_RATIO,
    /**
     * The smallest of the {@link #angles}, or NaN for a line. A quadratic element's are those that the tangents of its edges
     * span at its corners, so each edge has a dihedral angle at either end.
     */
    SMALLEST_ANGLE,
    /** The largest of the angles that {@link #SMALLEST_ANGLE} looks at, or NaN for a line. */
    LARGEST_ANGLE,
    /** The signed volume, exact for warped and curved faces too; 0 for a line or a surface element. */
    VOLUME,
    /** The area of a surface element or of a volume element's faces; by quadrature where they are not plane. */
    AREA,
    /** The signed volume, the area or the length, whichever suits the element's dimension. */
    SIZE;

    // Within this many binary orders of 1, the eighth power of a length is far from overflow and underflow.
    private static final int SAFE_EXPONENT = 64;

    @Override
    public double of(ElementType type, double[] points) {
        int exponent = unsafeExponent(type, points);
        if (exponent == 0) {
            return ofModerate(type, points);
        }
        return Math.scalb(ofModerate(type, scaled(type, points, -exponent)), exponent * lengthPower(type));
    }

    /**
     * Returns in degrees the dihedral angle at each edge of a volume element, or the angle at each corner of a surface
     * element. Uses the corners alone, and a warped face's mean normal. {@link #SMALLEST_ANGLE} and {@link #LARGEST_ANGLE}
     * follow curved edges.
     */
    public static double[] angles(ElementType type, double[] points) {
        return Angles.all(type, moderate(type, points));
    }

    /** Returns the points, or a copy of the same shape if their size is extreme. */
    static double[] moderate(ElementType type, double[] points) {
        int exponent = unsafeExponent(type, points);
        return exponent == 0 ? points : scaled(type, points, -exponent);
    }

    private double ofModerate(ElementType type, double[] points) {
        return switch (this) {
            case MEAN_RATIO -> Corners.meanRatio(type, points);
            case SCALED_JACOBIAN -> Corners.scaledJacobian(type, points);
            case ASPECT_RATIO -> aspectRatio(type, points);
            case SMALLEST_ANGLE -> new Angles().include(type, points).smallest();
            case LARGEST_ANGLE -> new Angles().include(type, points).largest();
            case VOLUME -> Sizes.volume(type, points);
            case AREA -> Sizes.area(type, points);
            case SIZE -> Sizes.size(type, points);
        };
    }

    private int lengthPower(ElementType type) {
        return switch (this) {
            case VOLUME -> 3;
            case AREA -> 2;
            case SIZE -> type.dimension();
            default -> 0;
        };
    }

    /** Returns the binary order of an element's size if that is extreme, and otherwise 0. */
    private static int unsafeExponent(ElementType type, double[] points) {
        double reach = 0;
        for (int at = 3; at < 3 * type.cornerCount(); at += 3) {
            reach += Math.abs(points[at] - points[0])
                    + Math.abs(points[at + 1] - points[1])
                    + Math.abs(points[at + 2] - points[2]);
        }
        int exponent = Math.getExponent(reach);
        return Math.abs(exponent) <= SAFE_EXPONENT || reach == 0 ? 0 : exponent;
    }

    /** Scales by a power of two, which rounds nothing. */
    private static double[] scaled(ElementType type, double[] points, int exponent) {
        double[] scaled = new double[3 * type.nodeCount()];
        for (int at = 0; at < scaled.length; at++) {
            double value = Math.scalb(points[at], exponent);
            // Only an axis on which all nodes agree can overflow, and its coordinate does not matter.
            scaled[at] = Double.isInfinite(value) ? 0 : value;
        }
        return scaled;
    }

    private static double aspectRatio(ElementType type, double[] points) {
        ElementType linear = type.linear();
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        double perimeter = 0;
        for (int edge = 0; edge < type.edgeCount(); edge++) {
            double length = ElementPoints.edgeLength(type, points, edge);
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
            perimeter += length;
        }
        double ratio = switch (linear) {
            case TRIANGLE -> longest * perimeter / (4 * Math.sqrt(3) * Sizes.area(linear, points));
            case TET ->
                longest * Sizes.area(linear, points) / (6 * Math.sqrt(6) * Math.abs(Sizes.volume(linear, points)));
            default -> longest / shortest;
        };
        return shortest == 0 || Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }
}
