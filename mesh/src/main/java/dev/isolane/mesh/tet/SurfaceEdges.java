package dev.isolane.mesh.tet;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;

/** The edges of the surface of 10-node tets, each with the line along which its middle node may move. */
final class SurfaceEdges {
    static final int NONE = -1;

    private static final String SURFACE = "SURFACE_FACES";

    private final Mesh mesh;
    private final Job job;
    private final int[] edgeOfNode;
    private final IntArrayList middles = new IntArrayList();
    private final DoubleArrayList lengths = new DoubleArrayList();
    private final double[] directions;

    private interface Visitor {
        /** Visits an edge of a face, with the face's outward unit normal. */
        void visit(int middle, double length, Vec3 normal);
    }

    SurfaceEdges(Mesh mesh, Job job) {
        this.mesh = mesh;
        this.job = job;
        edgeOfNode = new int[mesh.nodeCount()];
        Arrays.fill(edgeOfNode, NONE);
        FaceSet surface = Objects.requireNonNull(mesh.faceSets().get(SURFACE));
        forEachEdge(surface, (middle, length, normal) -> {
            if (edgeOfNode[middle] == NONE) {
                edgeOfNode[middle] = middles.size();
                middles.add(middle);
                lengths.add(length);
            }
        });
        directions = new double[3 * count()];
        forEachEdge(
                surface,
                (middle, length, normal) ->
                        turn(edgeOfNode[middle], direction(edgeOfNode[middle]).plus(normal)));
        mesh.faceSets().forEach((name, faces) -> {
            if (!name.equals(SURFACE)) {
                forEachEdge(faces, (middle, length, normal) -> keepInPlane(edgeOfNode[middle], normal));
            }
        });
    }

    private void forEachEdge(FaceSet faces, Visitor visitor) {
        for (int index = 0; index < faces.count(); index++) {
            job.poll(CurvedEdges.STAGE, index);
            int tet = faces.element(index);
            int[] corners = new int[3];
            Vec3[] points = new Vec3[3];
            for (int position = 0; position < 3; position++) {
                corners[position] = ElementType.TET.faceCorner(faces.face(index), position);
                points[position] = mesh.point(mesh.node(tet, corners[position]));
            }
            Vec3 normal = Vectors.unit(Vectors.normal(points[0], points[1], points[2]));
            for (int tail = 0; tail < 3; tail++) {
                int head = (tail + 1) % 3;
                int middle = mesh.node(tet, 4 + ElementType.TET.edgeBetween(corners[tail], corners[head]));
                visitor.visit(middle, points[head].minus(points[tail]).length(), normal);
            }
        }
    }

    private void keepInPlane(int edge, Vec3 normal) {
        if (edge != NONE) {
            turn(edge, direction(edge).minus(normal.times(normal.dot(direction(edge)))));
        }
    }

    private void turn(int edge, Vec3 direction) {
        Xyz.put(directions, edge, direction);
    }

    private Vec3 direction(int edge) {
        return Xyz.point(directions, edge);
    }

    int count() {
        return middles.size();
    }

    int middle(int edge) {
        return middles.getInt(edge);
    }

    double length(int edge) {
        return lengths.getDouble(edge);
    }

    /** Returns the edge whose middle a node is, or {@link #NONE}. */
    int edgeOf(int node) {
        return edgeOfNode[node];
    }

    /** Returns the way out of the solid, as long as the edge, and within the bounds' plane if the edge is. */
    Vec3 outwards(int edge) {
        return Vectors.unit(direction(edge)).times(length(edge));
    }
}
