package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.surface.Caps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers how the trilinear interpolant connects a cell's corners: across a face by the asymptotic decider (Nielson
 * and Hamann 1991), and through the interior by sweeping a plane (Chernyaev 1995).
 */
final class TrilinearCell {
    private static final int CORNERS = 8;
    private static final int TOP = 4;

    /** The bottom corners in order around the face. */
    private static final int[] AROUND = {0, 1, 3, 2};

    private final double[] excess;
    private final int inside;

    /** Two loops that a tube joins, the side that passes through it, and a point within. */
    record Tunnel(int[] first, int[] second, boolean isInside, Vec3 throat) {}

    TrilinearCell(double[] excess, int inside) {
        this.excess = excess;
        this.inside = inside;
    }

    private boolean isInside(int corner) {
        return CellShape.has(inside, corner);
    }

    /** Returns the ambiguous faces on which the inside corners connect. Both cells on a face find the same. */
    int joinedFaces() {
        int joined = 0;
        for (int face = 0; face < Caps.SIDES; face++) {
            int[] corners = CellShape.CUBE.faces().get(face);
            int in = isInside(corners[0]) ? 0 : 1;
            int out = 1 - in;
            boolean ambiguous = isInside(corners[in])
                    && isInside(corners[in + 2])
                    && !isInside(corners[out])
                    && !isInside(corners[out + 2]);
            if (ambiguous && outweighs(corners[in], corners[in + 2], corners[out], corners[out + 2])) {
                joined |= 1 << face;
            }
        }
        return joined;
    }

    /** Compares two products at a scale where neither overflows or vanishes. */
    private boolean outweighs(int a, int b, int c, int d) {
        double largest = Math.max(
                Math.max(Math.abs(excess[a]), Math.abs(excess[b])), Math.max(Math.abs(excess[c]), Math.abs(excess[d])));
        int scale = -Math.getExponent(largest);
        return Math.scalb(excess[a], scale) * Math.scalb(excess[b], scale)
                > Math.scalb(excess[c], scale) * Math.scalb(excess[d], scale);
    }

    /** Returns the tunnel between two of the cell's loops, if there is one. There is never more than one. */
    @Nullable
    Tunnel findTunnel(List<int[]> loops, int joinedFaces) {
        if (loops.size() < 2) {
            return null;
        }
        double[] scaled = scaledExcess();
        double[] bottom = new double[TOP];
        double[] rise = new double[TOP];
        for (int post = 0; post < TOP; post++) {
            bottom[post] = scaled[AROUND[post]];
            rise[post] = scaled[AROUND[post] + TOP] - bottom[post];
        }
        // In a horizontal slice one diagonal connects while its product is the larger. The difference is a parabola.
        double curvature = rise[0] * rise[2] - rise[1] * rise[3];
        double slope = bottom[0] * rise[2] + bottom[2] * rise[0] - bottom[1] * rise[3] - bottom[3] * rise[1];
        double height = -slope / (2 * curvature);
        if (!(height > 0 && height < 1)) {
            return null;
        }
        double[] slice = new double[TOP];
        for (int post = 0; post < TOP; post++) {
            slice[post] = bottom[post] + height * rise[post];
        }
        int first = curvature < 0 ? 0 : 1;
        double linking = slice[first] * slice[first + 2];
        double opposing = slice[1 - first] * slice[3 - first];
        if (!(linking > opposing && opposing > 0 && slice[0] * slice[1] < 0)) {
            return null;
        }
        boolean side = slice[first] < 0;
        double twist = slice[0] - slice[1] + slice[2] - slice[3];
        Vec3 saddle = new Vec3((slice[0] - slice[3]) / twist, (slice[0] - slice[1]) / twist, height);
        int[] regions = regions(joinedFaces);
        return between(
                loops, regions, new int[] {regions[endOn(first, side)], regions[endOn(first + 2, side)]}, saddle);
    }

    private double[] scaledExcess() {
        double largest = 0;
        for (double value : excess) {
            largest = Math.max(largest, Math.abs(value));
        }
        double[] scaled = new double[CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            scaled[corner] = Math.scalb(excess[corner], -Math.getExponent(largest));
        }
        return scaled;
    }

    /** Returns the end of a vertical edge that is on the given side. */
    private int endOn(int post, boolean side) {
        return isInside(AROUND[post]) == side ? AROUND[post] : AROUND[post] + TOP;
    }

    /** Labels each corner with the lowest one that it is connected to over the cell's faces. */
    private int[] regions(int joinedFaces) {
        int[] regions = {0, 1, 2, 3, 4, 5, 6, 7};
        for (int face = 0; face < Caps.SIDES; face++) {
            int[] corners = CellShape.CUBE.faces().get(face);
            for (int position = 0; position < corners.length; position++) {
                int corner = corners[position];
                unite(regions, corner, corners[(position + 1) % corners.length]);
                if (isInside(corner) == CellShape.has(joinedFaces, face)) {
                    unite(regions, corner, corners[(position + 2) % corners.length]);
                }
            }
        }
        return regions;
    }

    private void unite(int[] regions, int corner, int other) {
        if (isInside(corner) != isInside(other)) {
            return;
        }
        int kept = Math.min(regions[corner], regions[other]);
        int dropped = Math.max(regions[corner], regions[other]);
        for (int member = 0; member < CORNERS; member++) {
            regions[member] = regions[member] == dropped ? kept : regions[member];
        }
    }

    /** Finds the loops that part two linked regions from one region between them. */
    private @Nullable Tunnel between(List<int[]> loops, int[] regions, int[] linked, Vec3 throat) {
        boolean side = isInside(linked[0]);
        for (int[] first : loops) {
            for (int[] second : loops) {
                if (linked[0] != linked[1]
                        && regions[cornerBeside(first, side)] == linked[0]
                        && regions[cornerBeside(second, side)] == linked[1]
                        && regions[cornerBeside(first, !side)] == regions[cornerBeside(second, !side)]) {
                    return new Tunnel(first, second, side, throat);
                }
            }
        }
        return null;
    }

    private int cornerBeside(int[] loop, boolean side) {
        int low = CellNode.lowCorner(loop[0]);
        return isInside(low) == side ? low : CellNode.highCorner(loop[0]);
    }

    /** Returns the place of a crossing within the unit cube. */
    Vec3 crossing(int node) {
        int low = CellNode.lowCorner(node);
        int high = CellNode.highCorner(node);
        Vec3 start = CellShape.CUBE.corners().get(low);
        return start.plus(
                CellShape.CUBE.corners().get(high).minus(start).times(Crossings.linear(excess[low], excess[high])));
    }

    boolean isInside(Vec3 point) {
        double sum = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                weight *= CellShape.has(corner, axis) ? point.get(axis) : 1 - point.get(axis);
            }
            sum += weight * excess[corner];
        }
        return sum <= 0;
    }
}
