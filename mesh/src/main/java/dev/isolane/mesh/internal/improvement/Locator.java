package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds the tet of the first mesh that holds a point, by a walk from a tet nearby, to read its data there. */
final class Locator {
    private final Mesh tets;
    private final Adjacency nodeTets;

    Locator(Mesh tets, Adjacency nodeTets) {
        this.tets = tets;
        this.nodeTets = nodeTets;
    }

    int anyTetAt(int node) {
        return nodeTets.item(nodeTets.start(node));
    }

    /** Returns the eligible tet that holds a point, or for a point just outside them the one that comes closest. */
    int find(Vec3 point, int start, IntPredicate eligible) {
        int best = start;
        double depth = depth(best, point);
        for (int from = -1; from != best && depth < 0; ) {
            from = best;
            for (int corner = 0; corner < 4; corner++) {
                int node = tets.node(from, corner);
                for (int index = nodeTets.start(node); index < nodeTets.end(node) && depth < 0; index++) {
                    int tet = nodeTets.item(index);
                    double candidate = eligible.test(tet) ? depth(tet, point) : Double.NEGATIVE_INFINITY;
                    if (candidate > depth) {
                        best = tet;
                        depth = candidate;
                    }
                }
            }
        }
        return best;
    }

    /** Returns the weights of a tet's corners for a point. None is negative, so data stay within their range. */
    double[] weights(int tet, Vec3 point) {
        double[] weights = new double[4];
        Arrays.setAll(weights, corner -> Math.max(0, volume(tet, corner, point)));
        double sum = weights[0] + weights[1] + weights[2] + weights[3];
        Arrays.setAll(weights, corner -> sum > 0 ? weights[corner] / sum : 1.0 / weights.length);
        return weights;
    }

    /** Returns at least 0 for a point in a tet, or minus its distance from it. */
    private double depth(int tet, Vec3 point) {
        double depth = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            depth = Math.min(depth, volume(tet, corner, point));
        }
        return depth >= 0 ? depth : -distance(tet, point);
    }

    private double distance(int tet, Vec3 point) {
        double distance = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double toFace = Distance.toTriangle(point, at(tet, corner, 0), at(tet, corner, 1), at(tet, corner, 2));
            distance = toFace < distance ? toFace : distance;
        }
        return distance;
    }

    /** Returns six times the volume of a tet with a point in the place of a corner. */
    private double volume(int tet, int corner, Vec3 point) {
        Vec3 first = at(tet, corner, 0);
        return Vectors.normal(first, at(tet, corner, 1), at(tet, corner, 2)).dot(first.minus(point));
    }

    private Vec3 at(int tet, int face, int position) {
        return tets.point(tets.node(tet, ElementType.TET.faceCorner(face, position)));
    }
}
