package dev.isolane.io.internal.png;

import dev.isolane.field.Vec3;
import dev.isolane.io.internal.View;
import dev.isolane.mesh.Mesh;
import java.util.Arrays;

/** A parallel projection that fits a mesh into a picture: x runs right, y down and z towards the viewer, in samples. */
final class Camera {
    private static final Vec3 USUAL_DIRECTION = new Vec3(0.50, -0.74, 0.45);
    private static final double FILLED_SHARE = 0.9;

    /** A surface counts as planar if its area vectors add up to this share of its area. */
    private static final double PLANAR_SHARE = 0.999;

    private Camera() {}

    /** Returns the nodes as x, y, z triples in the picture's frame. */
    static double[] project(Mesh surface, View view, int width, int height) {
        Vec3 toViewer = unit(view.toViewer());
        Vec3 right = unit(view.up().cross(toViewer));
        Vec3[] axes = {right, right.cross(toViewer), toViewer};
        double[] points = new double[3 * surface.nodeCount()];
        Arrays.setAll(points, at -> surface.point(at / 3).dot(axes[at % 3]));
        double[] centre = new double[3];
        double[] extent = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int node : surface.connectivity()) {
                low = Math.min(low, points[3 * node + axis]);
                high = Math.max(high, points[3 * node + axis]);
            }
            centre[axis] = low / 2 + high / 2;
            extent[axis] = high - low;
        }
        double scale = FILLED_SHARE * Math.min(width / extent[0], height / extent[1]);
        double[] middle = {width / 2.0, height / 2.0, 0};
        Arrays.setAll(points, at -> (points[at] - centre[at % 3]) * scale + middle[at % 3]);
        return points;
    }

    /** A flat surface is seen from the front, and anything else from above a corner, with z up. */
    static View usualView(Mesh surface) {
        Vec3 sum = Vec3.ZERO;
        double area = 0;
        for (int element = 0; element < surface.elementCount(); element++) {
            if (surface.type(element).dimension() == 2) {
                Vec3 first = surface.point(surface.node(element, 0));
                Vec3 side = surface.point(surface.node(element, 1)).minus(first);
                Vec3 normal = side.cross(surface.point(surface.node(element, 2)).minus(first));
                sum = sum.plus(normal);
                area += normal.length();
            }
        }
        Vec3 toViewer = sum.length() > PLANAR_SHARE * area && Double.isFinite(area) ? unit(sum) : USUAL_DIRECTION;
        return new View(toViewer, Math.abs(toViewer.z()) > 0.9 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1));
    }

    /** Returns the vector at length 1, or zero if it has no length. */
    static Vec3 unit(Vec3 vector) {
        double length = vector.length();
        return length > 0 ? vector.times(1 / length) : Vec3.ZERO;
    }
}
