package dev.isolane.mesh.internal.surface.trilinear;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Tent;
import dev.isolane.mesh.internal.sampling.Crossings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The surface in a cell that has a tunnel, or loops that are too tangled for discs: a {@link Tent} over all corners that
 * the cell's hub is not connected to. Each lifted corner is an inner node, where its spoke meets the trilinear surface.
 */
final class TrilinearTents {
    private static final int CORNERS = 8;
    private static final int ALL_CORNERS = (1 << CORNERS) - 1;

    /** The hub keeps this far from the cell's faces, and a node this share of its spoke from the hub. */
    private static final double MARGIN = 0.05;

    /** Where along each axis the hub of a cell without a tunnel may lie. */
    private static final double[] HUB_PLACES = {0.5, 0.25, 0.75};

    /** A spoke is searched in so many straight stretches. */
    private static final int STRETCHES = 16;

    /** Three {@link CellNode}s for each triangle. */
    final IntArrayList triangles = new IntArrayList();

    /** The place of each inner node in the unit cube. */
    final List<Vec3> innerPlaces = new ArrayList<>();

    private final TrilinearCell cell;
    private final Vec3 hub;

    /** How far along its spoke each corner has been lifted. */
    private final double[] lifts = new double[CORNERS];

    private TrilinearTents(TrilinearCell cell, int connected, Vec3 hub) {
        this.cell = cell;
        this.hub = hub;
        boolean hubIsInside = cell.isInside(Integer.numberOfTrailingZeros(connected));
        int covered = ALL_CORNERS & ~connected;
        // A covered corner on the hub's own side gets a tent of its own, under the other.
        pitch(covered & cell.cornersOn(hubIsInside), hubIsInside);
        pitch(covered, !hubIsInside);
    }

    /** Lines a tunnel, with the hub in its throat. */
    static TrilinearTents around(TrilinearCell cell, TrilinearCell.Tunnel tunnel) {
        Vec3 throat = tunnel.throat();
        Vec3 hub = new Vec3(clamped(throat.x()), clamped(throat.y()), clamped(throat.z()));
        return new TrilinearTents(cell, tunnel.corners(), hub);
    }

    /** Fills each loop with a disc. */
    static TrilinearTents filling(TrilinearCell cell, List<int[]> loops) {
        int connected = cell.centralRegion(loops);
        boolean inside = cell.isInside(Integer.numberOfTrailingZeros(connected));
        return new TrilinearTents(cell, connected, deepestPlace(cell, inside));
    }

    private static double clamped(double coordinate) {
        return Math.max(MARGIN, Math.min(coordinate, 1 - MARGIN));
    }

    private static Vec3 deepestPlace(TrilinearCell cell, boolean inside) {
        Vec3 deepest = TrilinearCell.CENTRE;
        for (double x : HUB_PLACES) {
            for (double y : HUB_PLACES) {
                for (double z : HUB_PLACES) {
                    Vec3 place = new Vec3(x, y, z);
                    deepest = cell.depth(place, inside) > cell.depth(deepest, inside) ? place : deepest;
                }
            }
        }
        return deepest;
    }

    private void pitch(int covered, boolean coversInside) {
        int[] lifted = new int[CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            if (CellShape.has(covered, corner)) {
                lifts[corner] += (1 - lifts[corner]) * shareToSurface(placeOf(corner), coversInside);
                lifted[corner] = CellNode.inner(innerPlaces.size());
                innerPlaces.add(placeOf(corner));
            }
        }
        Tent tent = new Tent(CellShape.CUBE, covered, coversInside, cell.joinedFaces());
        triangles.addElements(triangles.size(), tent.triangles(corner -> lifted[corner]));
    }

    private Vec3 placeOf(int corner) {
        return towardsHub(CellShape.CUBE.corners().get(corner), lifts[corner]);
    }

    private Vec3 towardsHub(Vec3 start, double share) {
        return start.plus(hub.minus(start).times(share));
    }

    /** Returns the share of the way to the hub at which it first leaves one side of the surface, or else a half. */
    private double shareToSurface(Vec3 start, boolean inside) {
        double before = cell.depth(start, inside);
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            double after = cell.depth(towardsHub(start, (stretch + 1.0) / STRETCHES), inside);
            if (before >= 0 && after < 0) {
                double share = (stretch + Crossings.linear(before, after)) / STRETCHES;
                return Math.min(Crossings.cleared(share), 1 - MARGIN);
            }
            before = after;
        }
        return Crossings.MIDPOINT;
    }
}
