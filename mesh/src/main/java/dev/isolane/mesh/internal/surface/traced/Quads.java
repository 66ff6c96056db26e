package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Joins the pairs of triangles that came from one four-sided cut, where merging has left them whole and convex. */
final class Quads {
    /** The sine of the angle by which each corner must turn, so that no reader takes it for straight or concave. */
    private static final double LEAST_TURN = 1e-6;

    private Quads() {}

    /** Takes the living triangles of a fragment, in order, with their final node numbers. */
    static Mesh join(double[] coordinates, int[] triangles, Fragment fragment, Job job) {
        List<ElementType> types = new ArrayList<>();
        IntArrayList connectivity = new IntArrayList(triangles.length);
        int[] quad = new int[4];
        double[] points = new double[3 * 4];
        int at = 0;
        for (int triangle = 0; triangle < fragment.triangleCount(); ) {
            job.poll(Job.UNREPORTED, types.size());
            if (!fragment.isAlive(triangle)) {
                triangle++;
                continue;
            }
            boolean joins = fragment.isQuad(triangle) && isConvex(cornersOf(triangles, at, quad), coordinates, points);
            if (joins) {
                types.add(ElementType.QUAD);
                connectivity.addElements(connectivity.size(), quad);
            } else {
                types.add(ElementType.TRIANGLE);
                connectivity.addElements(connectivity.size(), triangles, at, 3);
            }
            int taken = joins ? 2 : 1;
            triangle += taken;
            at += 3 * taken;
        }
        return Mesh.of(coordinates, types.toArray(new ElementType[0]), connectivity.toIntArray());
    }

    /** Keeps the shared edge as the diagonal from the quad's first corner, along which readers split it again. */
    private static int[] cornersOf(int[] triangles, int first, int[] quad) {
        int second = first + 3;
        int lone = loneCorner(triangles, first, second);
        quad[0] = triangles[first + (lone + 2) % 3];
        quad[1] = triangles[first + lone];
        quad[2] = triangles[first + (lone + 1) % 3];
        quad[3] = triangles[second + loneCorner(triangles, second, first)];
        return quad;
    }

    /** Only linear crossings lie in one plane. Others, those next to NaN and snapped ones can dent a quad. */
    private static boolean isConvex(int[] quad, double[] coordinates, double[] points) {
        for (int corner = 0; corner < quad.length; corner++) {
            System.arraycopy(coordinates, 3 * quad[corner], points, 3 * corner, 3);
        }
        return Measure.SCALED_JACOBIAN.of(ElementType.QUAD, points) > LEAST_TURN;
    }

    private static int loneCorner(int[] triangles, int own, int other) {
        int corner = 0;
        while (triangles[own + corner] == triangles[other]
                || triangles[own + corner] == triangles[other + 1]
                || triangles[own + corner] == triangles[other + 2]) {
            corner++;
        }
        return corner;
    }
}
