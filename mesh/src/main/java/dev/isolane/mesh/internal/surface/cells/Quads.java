package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.internal.Job;

/** Joins the pairs of triangles that came from one four-sided cut, where merging has left them whole and convex. */
final class Quads {
    /** The sine of the angle by which each corner must turn, so that no reader takes it for straight or concave. */
    private static final double LEAST_TURN = 1e-6;

    private static final int CORNERS = 4;
    private static final int BLOCK = 1 << 14;

    private final double[] coordinates;
    private final int[] triangles;
    private final boolean[] starts;

    Quads(Triangles surface) {
        this.coordinates = surface.coordinates;
        this.triangles = surface.connectivity;
        this.starts = surface.quadStarts;
    }

    Mesh join(Job job) {
        int[] quadsBefore = new int[starts.length / BLOCK + 2];
        job.forRanges(Job.UNREPORTED, starts.length, BLOCK, (from, to) -> {
            quadsBefore[from / BLOCK + 1] = keepConvex(from, to);
        });
        for (int block = 1; block < quadsBefore.length; block++) {
            quadsBefore[block] += quadsBefore[block - 1];
        }
        int quads = quadsBefore[quadsBefore.length - 1];
        ElementType[] types = new ElementType[starts.length - quads];
        int[] connectivity = new int[triangles.length - 2 * quads];
        job.forRanges(Job.UNREPORTED, starts.length, BLOCK, (from, to) -> {
            write(from, to, quadsBefore[from / BLOCK], types, connectivity);
        });
        return Mesh.of(coordinates, types, connectivity);
    }

    /** Gives up the quads that start in a range and are not convex, and returns how many are left. */
    private int keepConvex(int from, int to) {
        int[] quad = new int[CORNERS];
        double[] points = new double[3 * CORNERS];
        int count = 0;
        for (int triangle = from; triangle < to; triangle++) {
            if (starts[triangle]) {
                writeCorners(triangle, quad, 0);
                starts[triangle] = isConvex(quad, points);
                count += starts[triangle] ? 1 : 0;
            }
        }
        return count;
    }

    /** Writes the elements that start in a range of triangles. */
    private void write(int from, int to, int quadsBefore, ElementType[] types, int[] connectivity) {
        int triangle = from > 0 && starts[from - 1] ? from + 1 : from;
        int element = triangle - quadsBefore;
        int at = 3 * triangle - 2 * quadsBefore;
        while (triangle < to) {
            if (starts[triangle]) {
                types[element++] = ElementType.QUAD;
                writeCorners(triangle, connectivity, at);
                at += CORNERS;
                triangle += 2;
            } else {
                types[element++] = ElementType.TRIANGLE;
                System.arraycopy(triangles, 3 * triangle, connectivity, at, 3);
                at += 3;
                triangle++;
            }
        }
    }

    /** Keeps the shared edge as the diagonal from the quad's first corner, along which readers split it again. */
    private void writeCorners(int triangle, int[] quads, int at) {
        int first = 3 * triangle;
        int second = first + 3;
        int lone = loneCorner(first, second);
        quads[at] = triangles[first + (lone + 2) % 3];
        quads[at + 1] = triangles[first + lone];
        quads[at + 2] = triangles[first + (lone + 1) % 3];
        quads[at + 3] = triangles[second + loneCorner(second, first)];
    }

    /** Only linear crossings lie in one plane. Others, those next to NaN and snapped ones can dent a quad. */
    private boolean isConvex(int[] quad, double[] points) {
        for (int corner = 0; corner < CORNERS; corner++) {
            System.arraycopy(coordinates, 3 * quad[corner], points, 3 * corner, 3);
        }
        return Measure.SCALED_JACOBIAN.of(ElementType.QUAD, points) > LEAST_TURN;
    }

    private int loneCorner(int own, int other) {
        int corner = 0;
        while (triangles[own + corner] == triangles[other]
                || triangles[own + corner] == triangles[other + 1]
                || triangles[own + corner] == triangles[other + 2]) {
            corner++;
        }
        return corner;
    }
}
