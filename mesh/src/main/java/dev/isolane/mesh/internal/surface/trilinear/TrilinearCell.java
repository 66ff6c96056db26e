package dev.isolane.mesh.internal.surface.trilinear;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.CaseTable;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers how the trilinear interpolant connects a cell's corners: across a face by the asymptotic decider (Nielson
 * and Hamann 1991), and through the interior by sweeping a plane (Chernyaev 1995). A <i>region</i> is a set of corners that connect over the faces, with a bit for each.
 */
final class TrilinearCell {
    static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.5);

    private static final int CORNERS = 8;
    private static final int TOP = 4;

    /** The bottom corners in order around the face. */
    private static final int[] AROUND = {0, 1, 3, 2};

    /** The patterns of inside corners whose signs alone do not tell how they connect. */
    private static final BitSet AMBIGUOUS = new BitSet();

    static {
        for (int inside = 0; inside < CaseTable.PATTERNS; inside++) {
            boolean severalLoops = CellShape.CUBE.loops(inside, 0).size() > 1;
            AMBIGUOUS.set(inside, severalLoops || ambiguousFaces(inside) != 0);
        }
    }

    private final double[] excess;
    private final int inside;
    private final int ambiguousFaces;
    private final int joinedFaces;

    /** A passage through the cell: the corners that it connects, and a point within it. */
    record Tunnel(int corners, Vec3 throat) {}

    TrilinearCell(double[] excess, int inside) {
        this.excess = excess;
        this.inside = inside;
        this.ambiguousFaces = ambiguousFaces(inside);
        this.joinedFaces = decideFaces();
    }

    static boolean isAmbiguous(int inside) {
        return AMBIGUOUS.get(inside);
    }

    /** Returns the faces around which the corners are inside and outside in turn. */
    private static int ambiguousFaces(int inside) {
        int ambiguous = 0;
        for (int face = 0; face < Caps.SIDES; face++) {
            int[] corners = CellShape.CUBE.faces().get(face);
            int diagonal = (1 << corners[0]) | (1 << corners[2]);
            int other = (1 << corners[1]) | (1 << corners[3]);
            int insideFace = inside & (diagonal | other);
            ambiguous |= insideFace == diagonal || insideFace == other ? 1 << face : 0;
        }
        return ambiguous;
    }

    boolean isInside(int corner) {
        return CellShape.has(inside, corner);
    }

    int cornersOn(boolean insideSide) {
        return insideSide ? inside : ~inside;
    }

    /** Returns the ambiguous faces on which the inside corners connect. Both cells on a face find the same. */
    int joinedFaces() {
        return joinedFaces;
    }

    private int decideFaces() {
        int joined = 0;
        for (int faces = ambiguousFaces; faces != 0; faces &= faces - 1) {
            int face = Integer.numberOfTrailingZeros(faces);
            int[] corners = CellShape.CUBE.faces().get(face);
            int in = isInside(corners[0]) ? 0 : 1;
            int out = 1 - in;
            if (outweighs(corners[in], corners[in + 2], corners[out], corners[out + 2])) {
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
    Tunnel findTunnel(List<int[]> loops) {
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
        int one = regionOf(endOn(first, side));
        int other = regionOf(endOn(first + 2, side));
        boolean bridgesOneRegion = one != other && (neighboursOf(one, loops) & neighboursOf(other, loops)) != 0;
        return bridgesOneRegion ? new Tunnel(one | other, saddle) : null;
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

    /** Returns the corners that one is connected to over the cell's faces. */
    private int regionOf(int corner) {
        int side = cornersOn(isInside(corner));
        int region = 1 << corner;
        for (int known = 0; known != region; ) {
            known = region;
            for (int face = 0; face < Caps.SIDES; face++) {
                int onFace = CellShape.CUBE.cornersOfFace(face) & side;
                if ((onFace & region) != 0 && connectsAcross(face, isInside(corner))) {
                    region |= onFace;
                }
            }
        }
        return region;
    }

    /** Tells whether all corners of a face that are on one side connect within it. */
    private boolean connectsAcross(int face, boolean insideSide) {
        return !CellShape.has(ambiguousFaces, face) || CellShape.has(joinedFaces, face) == insideSide;
    }

    /** Returns the corners of all regions that just one loop parts from a region. */
    private int neighboursOf(int region, List<int[]> loops) {
        int neighbours = 0;
        for (int[] loop : loops) {
            int beyond = CellNode.cornersOf(loop[0]) & ~region;
            neighbours |= borders(loop, region) ? regionOf(Integer.numberOfTrailingZeros(beyond)) : 0;
        }
        return neighbours;
    }

    private static boolean borders(int[] loop, int region) {
        return (CellNode.cornersOf(loop[0]) & region) != 0;
    }

    /** Returns the region that borders on most loops, and of two such the one on the side of the cell's centre. */
    int centralRegion(List<int[]> loops) {
        boolean centreIsInside = depth(CENTRE, true) >= 0;
        int central = 0;
        long most = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            int region = regionOf(corner);
            long count = loops.stream().filter(loop -> borders(loop, region)).count();
            if (count > most || (count == most && isInside(corner) == centreIsInside)) {
                most = count;
                central = region;
            }
        }
        return central;
    }

    /** Returns how deep a point of the unit cube lies on one side of the surface, which is negative on the other. */
    double depth(Vec3 point, boolean insideSide) {
        double sum = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                weight *= CellShape.has(corner, axis) ? point.get(axis) : 1 - point.get(axis);
            }
            sum += weight * excess[corner];
        }
        return insideSide ? -sum : sum;
    }
}
