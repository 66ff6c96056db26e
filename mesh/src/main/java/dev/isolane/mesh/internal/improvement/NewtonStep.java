package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import java.util.Arrays;

/**
 * Sums the slopes of the cost of some tets, as their common apex moves, into a damped Gauss-Newton step. Each term of the
 * cost pulls by the gradient of its logarithm, weighted by its share of the whole. One thread's scratch.
 *
 * <p>An angle's term is {@code (p / (e v))^2}, where {@code p} is the product of its faces' normals, {@code e} its edge's
 * length and {@code v} six times the volume. The arithmetic is on plain numbers because this is the hottest loop.
 */
final class NewtonStep {
    /** Terms below this share of the cost do not steer. */
    static final double NEGLIGIBLE = 1e-3;

    private static final double DAMPING = 1e-3;

    private final Cost cost;

    /** The ways from the apex to the other corners, and the normals of the faces opposite those, as 0, 1, 2, 0, 1. */
    private final double[] spokes = new double[15];

    private final double[] normals = new double[15];

    /** The normal of the face opposite the apex. */
    private final double[] base = new double[3];

    private final double[] slope = new double[3];
    private final double[] gradient = new double[3];
    private final double[] matrix = new double[9];

    NewtonStep(Cost cost) {
        this.cost = cost;
    }

    void clear() {
        Arrays.fill(gradient, 0);
        Arrays.fill(matrix, 0);
    }

    /** Adds a tet, given by its measures and by the corners opposite its apex, which start at a place in an array. */
    void add(Gauge tet, double[] corners, int at, Vec3 apex, double wholeCost) {
        findSpokesAndNormals(corners, at, apex);
        for (int corner = 0; corner < 3; corner++) {
            double atSpoke = cost.ofAngle(tet.sharpness[corner]) / wholeCost;
            if (atSpoke > NEGLIGIBLE) {
                findSpokeSlope(3 * corner);
                addSlope(atSpoke, 2, tet.volume);
            }
            double atRim = cost.ofAngle(tet.sharpness[3 + corner]) / wholeCost;
            if (atRim > NEGLIGIBLE) {
                findRimSlope(3 * corner);
                addSlope(atRim, 2, tet.volume);
            }
        }
        double ofStretch = cost.ofStretch(tet.stretch) / wholeCost;
        if (ofStretch > NEGLIGIBLE) {
            for (int axis = 0; axis < 3; axis++) {
                slope[axis] = -3 * (spokes[axis] + spokes[3 + axis] + spokes[6 + axis]) / tet.squares;
            }
            addSlope(ofStretch, 1, tet.volume);
        }
    }

    /** Returns the step within a freedom. */
    Vec3 solve(Freedom freedom) {
        for (int side = 0; side < 2 && freedom.dimensions() < 3; side++) {
            projectRowsAndTranspose(freedom);
        }
        double damping = DAMPING * (matrix[0] + matrix[4] + matrix[8]);
        for (int at = 0; at < 9; at += 4) {
            matrix[at] += damping;
        }
        Vec3 pull = freedom.allowedPart(Xyz.point(gradient, 0));
        Vec3 step = Vectors.solve(Xyz.point(matrix, 0), Xyz.point(matrix, 1), Xyz.point(matrix, 2), pull);
        return freedom.allowedPart(step).times(-1.0 / (cost.power() - 1));
    }

    private void projectRowsAndTranspose(Freedom freedom) {
        for (int row = 0; row < 3; row++) {
            Xyz.put(spokes, row, freedom.allowedPart(Xyz.point(matrix, row)));
        }
        for (int at = 0; at < 9; at++) {
            matrix[at] = spokes[3 * (at % 3) + at / 3];
        }
    }

    private void findSpokesAndNormals(double[] corners, int at, Vec3 apex) {
        for (int place = 0; place < 15; place += 3) {
            spokes[place] = corners[at + place % 9] - apex.x();
            spokes[place + 1] = corners[at + place % 9 + 1] - apex.y();
            spokes[place + 2] = corners[at + place % 9 + 2] - apex.z();
        }
        for (int place = 0; place < 9; place += 3) {
            normals[place] = spokes[place + 4] * spokes[place + 8] - spokes[place + 5] * spokes[place + 7];
            normals[place + 1] = spokes[place + 5] * spokes[place + 6] - spokes[place + 3] * spokes[place + 8];
            normals[place + 2] = spokes[place + 3] * spokes[place + 7] - spokes[place + 4] * spokes[place + 6];
        }
        System.arraycopy(normals, 0, normals, 9, 6);
        for (int axis = 0; axis < 3; axis++) {
            base[axis] = normals[axis] + normals[3 + axis] + normals[6 + axis];
        }
    }

    /** Finds the gradient of {@code log(p / e)} for an edge from the apex. */
    private void findSpokeSlope(int own) {
        int next = own + 3;
        int last = own + 6;
        double perProduct = 1 / dot(normals, next, normals, last);
        double perSquare = 1 / dot(spokes, own, spokes, own);
        for (int axis = 0; axis < 3; axis++) {
            slope[axis] = perSquare * spokes[own + axis];
        }
        addCross(perProduct, last, own, normals, last);
        addCross(perProduct, own, next, normals, next);
    }

    /** Finds the gradient of {@code log(p)} for the edge of the base that is opposite a corner. */
    private void findRimSlope(int own) {
        Arrays.fill(slope, 0);
        addCross(1 / dot(base, 0, normals, own), own + 3, own + 6, base, 0);
    }

    /** Adds a multiple of the difference of two spokes, crossed with a vector, to the slope. */
    private void addCross(double factor, int spoke, int otherSpoke, double[] vectors, int at) {
        double x = factor * (spokes[spoke] - spokes[otherSpoke]);
        double y = factor * (spokes[spoke + 1] - spokes[otherSpoke + 1]);
        double z = factor * (spokes[spoke + 2] - spokes[otherSpoke + 2]);
        slope[0] += y * vectors[at + 2] - z * vectors[at + 1];
        slope[1] += z * vectors[at] - x * vectors[at + 2];
        slope[2] += x * vectors[at + 1] - y * vectors[at];
    }

    /** Completes the slope with that of {@code log(1 / v)}, takes it times the term's exponent, and adds it. */
    private void addSlope(double share, int exponent, double volume) {
        double perVolume = 1 / volume;
        for (int axis = 0; axis < 3; axis++) {
            slope[axis] = exponent * (slope[axis] + perVolume * base[axis]);
        }
        for (int row = 0; row < 3; row++) {
            double pull = share * slope[row];
            gradient[row] += pull;
            matrix[3 * row] += pull * slope[0];
            matrix[3 * row + 1] += pull * slope[1];
            matrix[3 * row + 2] += pull * slope[2];
        }
    }

    private static double dot(double[] vectors, int at, double[] others, int otherAt) {
        return vectors[at] * others[otherAt]
                + vectors[at + 1] * others[otherAt + 1]
                + vectors[at + 2] * others[otherAt + 2];
    }
}
