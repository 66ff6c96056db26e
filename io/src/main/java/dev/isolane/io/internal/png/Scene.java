package dev.isolane.io.internal.png;

import dev.isolane.field.Vec3;
import dev.isolane.io.internal.Surfaces;
import dev.isolane.io.internal.View;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Triangles;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** The triangles to draw, in the picture's frame. A line element is a thin strip that faces the viewer. */
final class Scene {
    /** The cosine of the most that a triangle may deviate from a node's normal for the node to be shaded smooth. */
    private static final double SMOOTH = 0.8;

    private static final double HALF_LINE_WIDTH = 1.2 * PngFormat.OVERSAMPLING;

    private final DoubleArrayList points;
    private final IntArrayList corners = new IntArrayList();
    private final IntArrayList elements = new IntArrayList();

    /** For each point that was added for a line, the node that it stands for. */
    private final IntArrayList lineNodes = new IntArrayList();

    /** Has the bit of a triangle's corner if the side opposite is an edge of the element. */
    private final BitSet edges = new BitSet();

    private final int nodeCount;
    private final double[] normals;
    private final BitSet creased = new BitSet();

    Scene(Mesh surface, View view, int width, int height, Writing writing) {
        this.points = DoubleArrayList.wrap(Camera.project(surface, view, width, height));
        this.nodeCount = surface.nodeCount();
        for (int element = 0; element < surface.elementCount(); element++) {
            writing.poll(element);
            if (surface.type(element).dimension() == 2) {
                addFace(surface, element);
            } else {
                for (int[] ends : Surfaces.facets(surface.type(element))) {
                    addLine(element, surface.node(element, ends[0]), surface.node(element, ends[1]));
                }
            }
        }
        this.normals = new double[points.size()];
        findNormals(writing);
    }

    private void addFace(Mesh surface, int element) {
        ElementType type = surface.type(element);
        int[] positions = Triangles.positions(surface, element);
        for (int at = 0; at < positions.length; at++) {
            int from = positions[at - at % 3 + (at + 1) % 3];
            int to = positions[at - at % 3 + (at + 2) % 3];
            boolean isEdge = type.isQuadratic()
                    ? Math.min(from, to) < type.cornerCount()
                    : (from + 1) % type.cornerCount() == to;
            edges.set(corners.size(), isEdge);
            corners.add(surface.node(element, positions[at]));
            if (at % 3 == 0) {
                elements.add(element);
            }
        }
    }

    private void addLine(int element, int from, int to) {
        Vec3 along = point(to).minus(point(from));
        Vec3 across = Camera.unit(new Vec3(-along.y(), along.x(), 0)).times(HALF_LINE_WIDTH);
        int first = points.size() / 3;
        for (int corner = 0; corner < 4; corner++) {
            int node = corner < 2 ? from : to;
            Vec3 point = point(node).plus(across.times(corner % 2 == 0 ? -1 : 1));
            points.addElements(points.size(), new double[] {point.x(), point.y(), point.z() + HALF_LINE_WIDTH});
            lineNodes.add(node);
        }
        corners.addElements(corners.size(), new int[] {first, first + 1, first + 2, first + 2, first + 1, first + 3});
        elements.add(element);
        elements.add(element);
    }

    private void findNormals(Writing writing) {
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            writing.poll(triangle);
            Vec3 normal = Camera.unit(areaVector(triangle));
            for (int at = 0; at < 9; at++) {
                normals[3 * corner(triangle, at / 3) + at % 3] += normal.get(at % 3);
            }
        }
        for (int at = 0; at < normals.length; at += 3) {
            copy(Camera.unit(nodeNormal(at / 3)), normals, at);
        }
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            writing.poll(triangle);
            Vec3 normal = Camera.unit(areaVector(triangle));
            for (int corner = 0; corner < 3; corner++) {
                if (normal.dot(nodeNormal(corner(triangle, corner))) < SMOOTH) {
                    creased.set(corner(triangle, corner));
                }
            }
        }
    }

    int triangleCount() {
        return elements.size();
    }

    int element(int triangle) {
        return elements.getInt(triangle);
    }

    /** Returns the mesh's node at a triangle's corner. */
    int node(int triangle, int corner) {
        int point = corner(triangle, corner);
        return point < nodeCount ? point : lineNodes.getInt(point - nodeCount);
    }

    Vec3 point(int triangle, int corner) {
        return point(corner(triangle, corner));
    }

    double coordinate(int triangle, int corner, int axis) {
        return points.getDouble(3 * corner(triangle, corner) + axis);
    }

    boolean hasEdgeOpposite(int triangle, int corner) {
        return edges.get(3 * triangle + corner);
    }

    /** Returns twice the area times the outward normal. The frame is left-handed, as y runs down. */
    Vec3 areaVector(int triangle) {
        Vec3 first = point(triangle, 0);
        return point(triangle, 2).minus(first).cross(point(triangle, 1).minus(first));
    }

    /** Gives the normal to shade a corner with: the node's, or at a crease the triangle's own. */
    void copyNormal(int triangle, int corner, double[] target, int at) {
        int point = corner(triangle, corner);
        if (creased.get(point)) {
            copy(Camera.unit(areaVector(triangle)), target, at);
        } else {
            System.arraycopy(normals, 3 * point, target, at, 3);
        }
    }

    private static void copy(Vec3 vector, double[] target, int at) {
        target[at] = vector.x();
        target[at + 1] = vector.y();
        target[at + 2] = vector.z();
    }

    private int corner(int triangle, int corner) {
        return corners.getInt(3 * triangle + corner);
    }

    private Vec3 point(int point) {
        return new Vec3(points.getDouble(3 * point), points.getDouble(3 * point + 1), points.getDouble(3 * point + 2));
    }

    private Vec3 nodeNormal(int point) {
        return new Vec3(normals[3 * point], normals[3 * point + 1], normals[3 * point + 2]);
    }
}
