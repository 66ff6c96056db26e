package dev.isolane.mesh.internal.stuffing.lattice;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.stuffing.clipping.Stencil;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the tets that a lattice has in every cell. It is anchored at the cell's lowest corner. */
public final class TetKind {
    /** In a body-centred lattice, the corner that lies on a high bound in the half tets there. */
    public static final int HIGH_CENTRE = 3;

    /** Added to the signs, turns the diagonal on the face that the high centre has with the cell's edge. */
    public static final int TURNED = Stencil.SIGN_PATTERNS;

    /** The corners, in the order that is positive in the world. */
    final List<Point> points;

    /** The step from the anchor to each corner. */
    public final int[] steps = new int[4];

    private final Lattice lattice;

    /** Made when first needed. Threads that race make equal ones, whose fields are final. */
    private final @Nullable Stencil[] stencils = new Stencil[2 * Stencil.SIGN_PATTERNS];

    TetKind(Lattice lattice, List<Point> corners, boolean mirrored) {
        this.lattice = lattice;
        boolean positive = edge(corners, 1).cross(edge(corners, 2)).dot(edge(corners, 3)) > 0;
        points = positive != mirrored
                ? corners
                : List.of(corners.get(1), corners.get(0), corners.get(2), corners.get(3));
        for (int corner = 0; corner < 4; corner++) {
            steps[corner] = Sites.at(points.get(corner));
        }
    }

    private static Vec3 edge(List<Point> corners, int end) {
        Point from = corners.get(0);
        Point to = corners.get(end);
        return new Vec3(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
    }

    /** Returns the tet's centroid along an axis, in eighths of a cell from the anchor. */
    int centroid(int axis) {
        return points.stream().mapToInt(point -> point.get(axis)).sum();
    }

    public Stencil stencil(int signs) {
        Stencil stencil = stencils[signs];
        if (stencil == null) {
            stencil = new Stencil(signs % TURNED, (corner, other, outer) -> {
                boolean alongEdge =
                        !points.get(corner).isCentre() && !points.get(other).isCentre();
                boolean turned = signs >= TURNED && outer == HIGH_CENTRE && alongEdge;
                return turned != lattice.diagonalStartsAt(points.get(corner), points.get(other), points.get(outer));
            });
            stencils[signs] = stencil;
        }
        return stencil;
    }
}
