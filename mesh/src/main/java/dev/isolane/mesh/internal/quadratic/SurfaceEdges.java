package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.RootFinder;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * The edges of the surface of straight 10-node tets, each with the line along which its middle node may move. A rim is
 * an edge at which the surface meets a face of the bounds or of the background.
 */
final class SurfaceEdges {
    static final int NONE = -1;
    static final String STAGE = "curving edges";

    private final Mesh mesh;
    private final Job job;
    private final int[] edgeOfNode;
    private final IntArrayList middles = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList lengths = new DoubleArrayList();
    private final BitSet rims = new BitSet();
    private final double[] directions;

    private interface Visitor {
        /** Visits an edge of a face, which runs anticlockwise around the face's outward unit normal. */
        void visit(int tail, int middle, int head, Vec3 normal);
    }

    SurfaceEdges(Mesh mesh, Job job) {
        this.mesh = mesh;
        this.job = job;
        edgeOfNode = new int[mesh.nodeCount()];
        Arrays.fill(edgeOfNode, NONE);
        FaceSet surface = Objects.requireNonNull(mesh.faceSets().get(BoundarySets.SURFACE_FACES));
        forEachEdge(surface, this::number);
        directions = new double[3 * count()];
        forEachEdge(surface, this::addNormal);
        mesh.faceSets().forEach((name, faces) -> {
            if (!name.equals(BoundarySets.SURFACE_FACES)) {
                forEachEdge(faces, this::keepInPlane);
            }
        });
    }

    private void forEachEdge(FaceSet faces, Visitor visitor) {
        for (int index = 0; index < faces.count(); index++) {
            job.poll(STAGE, index);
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
                visitor.visit(mesh.node(tet, corners[tail]), middle, mesh.node(tet, corners[head]), normal);
            }
        }
    }

    private void number(int tail, int middle, int head, Vec3 normal) {
        if (edgeOfNode[middle] == NONE) {
            edgeOfNode[middle] = middles.size();
            middles.add(middle);
            ends.add(tail);
            ends.add(head);
            lengths.add(Xyz.step(mesh.coordinates(), tail, head).length());
        }
    }

    private void addNormal(int tail, int middle, int head, Vec3 normal) {
        int edge = edgeOfNode[middle];
        Xyz.put(directions, edge, Xyz.point(directions, edge).plus(normal));
    }

    /** In a plane along the axes, the cross product has an exact zero, which a projection would miss by rounding. */
    private void keepInPlane(int tail, int middle, int head, Vec3 normal) {
        int edge = edgeOfNode[middle];
        if (edge != NONE) {
            rims.set(edge);
            Xyz.put(directions, edge, Xyz.step(mesh.coordinates(), tail, head).cross(normal));
        }
    }

    int count() {
        return middles.size();
    }

    int middle(int edge) {
        return middles.getInt(edge);
    }

    /** Returns the node at the start (0) or the end (1) of an edge. */
    int end(int edge, int which) {
        return ends.getInt(2 * edge + which);
    }

    /** Lays an edge's line through a target, still leading outwards, and returns the bend that reaches it. */
    double aimAt(int edge, Vec3 target) {
        Vec3 way = target.minus(home(edge));
        if (way.length() <= RootFinder.TOLERANCE * length(edge)) {
            return 0;
        }
        double sign = way.dot(outwards(edge)) < 0 ? -1 : 1;
        Xyz.put(directions, edge, way.times(sign));
        return sign * way.length() / length(edge);
    }

    double length(int edge) {
        return lengths.getDouble(edge);
    }

    double greatestLength() {
        return lengths.doubleStream().max().orElse(0);
    }

    boolean isRim(int edge) {
        return rims.get(edge);
    }

    /** Returns the edge whose middle a node is, or {@link #NONE}. */
    int edgeOf(int node) {
        return edgeOfNode[node];
    }

    /** Returns the middle of the straight edge. */
    Vec3 home(int edge) {
        return mesh.point(middle(edge));
    }

    /** Returns where the middle is after a move {@link #outwards} by a share of the edge. */
    Vec3 bent(int edge, double bend) {
        return home(edge).plus(outwards(edge).times(bend));
    }

    /** Returns the way out of the solid, as long as the edge. That of a rim lies in the plane of the face there. */
    Vec3 outwards(int edge) {
        return Vectors.unit(Xyz.point(directions, edge)).times(length(edge));
    }
}
