package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Distance;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Holds the old and the new surface within a tolerance of each other. Two surfaces of triangles lie farthest apart at a
 * node of either, or where their edges pass each other. So it tests the old nodes against the new triangles, and the new
 * edges along their length against the old triangles. One thread's scratch.
 */
final class ToleranceGuard {
    /** An edge is halved until its parts are known to be near, as short as the tolerance, or so many times. */
    private static final int MOST_HALVINGS = 10;

    private final EditMesh mesh;
    private final Witnesses witnesses;
    private final double tolerance;
    private final Nearest nearest;
    private final Marks emptied = new Marks();

    /** Each witness of the last allowed merge, and then its new triangle. */
    private final IntArrayList moves = new IntArrayList();

    /** A point of a new edge, with its distance from the old surface and the slot of the nearest triangle there. */
    private record Station(Vec3 point, double distance, int slot) {}

    ToleranceGuard(EditMesh mesh, Witnesses witnesses, double tolerance) {
        this.mesh = mesh;
        this.witnesses = witnesses;
        this.tolerance = tolerance;
        this.nearest = new Nearest(witnesses.firstSurface);
    }

    /** Judges the merge that a cavity is at, with the merged node at a place. */
    boolean allows(Cavity cavity, int gone, Vec3 place, boolean moved) {
        emptied.clear();
        moves.clear();
        for (int index = 0; index < mesh.facets.degree(gone); index++) {
            emptied.add(mesh.facets.around(gone, index));
        }
        for (int index = 0; index < cavity.changing(moved); index++) {
            emptied.add(cavity.facet(index));
        }
        return placeWitnesses(cavity, place) && areEdgesNear(cavity, place, cavity.changing(moved));
    }

    /** Takes note that the last allowed merge was made. */
    void commit() {
        for (int position = 0; position < emptied.size(); position++) {
            witnesses.clear(emptied.get(position));
        }
        for (int at = 0; at < moves.size(); at += 2) {
            witnesses.add(moves.getInt(at), moves.getInt(at + 1));
        }
    }

    private boolean placeWitnesses(Cavity cavity, Vec3 place) {
        int count = cavity.changing(true);
        int index = 0;
        for (int position = 0; position < emptied.size(); position++) {
            int witness = witnesses.firstOf(emptied.get(position));
            for (; witness != Witnesses.NONE; witness = witnesses.after(witness)) {
                // The triangle that took the last witness is the likeliest to take this one.
                int tried = 0;
                while (tried < count && !isNear(mesh.home(witness), cavity, index, place)) {
                    index = (index + 1) % count;
                    tried++;
                }
                if (tried == count) {
                    return false;
                }
                moves.add(witness);
                moves.add(cavity.facet(index));
            }
        }
        return true;
    }

    private boolean isNear(Vec3 point, Cavity cavity, int index, Vec3 place) {
        Vec3 ahead = mesh.point(cavity.rimNode(index, 0));
        return Distance.isWithin(tolerance, point, place, ahead, mesh.point(cavity.rimNode(index, 1)));
    }

    private boolean areEdgesNear(Cavity cavity, Vec3 place, int count) {
        Station start = stationAt(place);
        for (int index = 0; index < count; index++) {
            if (!isNear(start, stationAt(mesh.point(cavity.rimNode(index, 0))), MOST_HALVINGS)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNear(Station from, Station to, int halvings) {
        if (from.slot < 0 || to.slot < 0) {
            return false;
        }
        double length = to.point.minus(from.point).length();
        // The distance from the surface grows no faster than the way, and that from one triangle is convex.
        if (from.distance + to.distance + length <= 2 * tolerance
                || from.slot == to.slot
                || isNearOldTriangle(to.point, from.slot)
                || isNearOldTriangle(from.point, to.slot)
                || length <= tolerance / 2
                || halvings == 0) {
            return true;
        }
        Station middle = stationAt(from.point.plus(to.point).times(0.5));
        return isNear(from, middle, halvings - 1) && isNear(middle, to, halvings - 1);
    }

    private boolean isNearOldTriangle(Vec3 point, int slot) {
        SimplexTree tree = witnesses.firstSurface;
        return Distance.isWithin(tolerance, point, tree.corner(slot, 0), tree.corner(slot, 1), tree.corner(slot, 2));
    }

    private Station stationAt(Vec3 point) {
        double distance = nearest.distance(point.x(), point.y(), point.z(), tolerance);
        return new Station(point, distance, nearest.slot());
    }
}
