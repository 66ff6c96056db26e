package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Distance;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Holds the old and the new surface within a tolerance of each other. It tests the {@link Witnesses} against the new triangles,
 * and halves each new triangle until every part is known to be near the old ones. One thread's scratch.
 */
final class ToleranceGuard {
    /** A part that is still in doubt after so many halvings counts as too far. */
    private static final int MOST_HALVINGS = 14;

    /** No point of a triangle is further from all its corners than this share of its longest side. */
    private static final double REACH = 0.58;

    /** Within a part, the distance is taken to change at most this much faster than at its corners. */
    private static final double SAFETY = 2;

    /** Near a bend a groove may lie between the corners, so their slopes count only after so many halvings. */
    private static final int HALVINGS_AT_BENDS = 3;

    private final EditMesh mesh;
    private final Witnesses witnesses;
    private final double tolerance;
    private final Nearest nearest;
    private final Marks emptied = new Marks();
    private final Int2ObjectMap<Station> stations = new Int2ObjectOpenHashMap<>();

    /** The unit normal of the new triangle that is being tested. */
    private Vec3 facing = Vec3.ZERO;

    private boolean nearBend;

    /** Each witness of the last allowed merge, and then its new triangle. */
    private final IntArrayList moves = new IntArrayList();

    /** A point of a new triangle, with its distance from the old surface and the slot and normal of the nearest triangle. */
    private record Station(Vec3 point, double distance, int slot, Vec3 normal) {}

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
        nearBend = false;
        for (int index = 0; index < mesh.facets.degree(gone); index++) {
            emptied.add(mesh.facets.around(gone, index));
        }
        for (int index = 0; index < cavity.changing(moved); index++) {
            emptied.add(cavity.facet(index));
        }
        return placeWitnesses(cavity, place) && areTrianglesNear(cavity, place, cavity.changing(moved));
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
                while (tried < count && !isNear(witnesses.point(witness), cavity, index, place)) {
                    index = (index + 1) % count;
                    tried++;
                }
                if (tried == count) {
                    return false;
                }
                nearBend |= witnesses.isAtBend(witness);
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

    private boolean areTrianglesNear(Cavity cavity, Vec3 place, int count) {
        stations.clear();
        Station apex = stationAt(place);
        for (int index = 0; index < count; index++) {
            Station ahead =
                    stations.computeIfAbsent(cavity.rimNode(index, 0), (int node) -> stationAt(mesh.point(node)));
            Station behind =
                    stations.computeIfAbsent(cavity.rimNode(index, 1), (int node) -> stationAt(mesh.point(node)));
            facing = Vectors.unit(Vectors.normal(place, ahead.point, behind.point));
            if (!isPartNear(apex, ahead, behind, MOST_HALVINGS)) {
                return false;
            }
        }
        return true;
    }

    private boolean isPartNear(Station a, Station b, Station c, int halvings) {
        if (a.slot < 0 || b.slot < 0 || c.slot < 0) {
            return false;
        }
        double longest = squaredWay(a, b);
        if (squaredWay(b, c) > longest || squaredWay(c, a) > longest) {
            return isPartNear(b, c, a, halvings);
        }
        boolean trusted = !nearBend || MOST_HALVINGS - halvings >= HALVINGS_AT_BENDS;
        double steepest = !trusted ? 1 : Math.min(1, SAFETY * Math.max(slopeAt(a), Math.max(slopeAt(b), slopeAt(c))));
        double farthest = Math.max(a.distance, Math.max(b.distance, c.distance));
        if (farthest + steepest * REACH * Math.sqrt(longest) <= tolerance || areNearOneTriangle(a, b, c)) {
            return true;
        }
        Station middle = stationAt(a.point.plus(b.point).times(0.5));
        return halvings > 0 && isPartNear(a, middle, c, halvings - 1) && isPartNear(middle, b, c, halvings - 1);
    }

    /** Returns the sine of the angle between the new triangle and the old one, by which the distance changes there. */
    private double slopeAt(Station station) {
        return station.normal.cross(facing).length();
    }

    /** The distance from one triangle is convex, and so greatest at a corner. */
    private boolean areNearOneTriangle(Station a, Station b, Station c) {
        return isNearOldTriangle(a.point, c.slot) && isNearOldTriangle(b.point, c.slot);
    }

    private boolean isNearOldTriangle(Vec3 point, int slot) {
        SimplexTree tree = witnesses.firstSurface;
        return Distance.isWithin(tolerance, point, tree.corner(slot, 0), tree.corner(slot, 1), tree.corner(slot, 2));
    }

    private Station stationAt(Vec3 point) {
        double distance = nearest.distance(point.x(), point.y(), point.z(), tolerance);
        int slot = nearest.slot();
        Vec3 normal = slot < 0 ? Vec3.ZERO : Vectors.unit(witnesses.firstSurface.areaNormal(slot));
        return new Station(point, distance, slot, normal);
    }

    private static double squaredWay(Station from, Station to) {
        Vec3 way = to.point.minus(from.point);
        return way.dot(way);
    }
}
