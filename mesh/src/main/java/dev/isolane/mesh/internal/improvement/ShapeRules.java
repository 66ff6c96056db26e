package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.util.Distance;
import dev.isolane.mesh.internal.util.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Says where nodes may go, and which changes leave the skin and its curves close enough. One thread's scratch. */
abstract class ShapeRules {
    /** A facet that turns by more than the angle with this cosine is about to fold over. */
    private static final double LEAST_COSINE = 0.2;

    final Stage stage;
    final EditMesh mesh;
    final Shape shape;
    final Simplices facets;
    final Simplices segments;

    private final Room room;
    private final IntArrayList sides = new IntArrayList();

    ShapeRules(EditMesh mesh, Room room, Stage stage) {
        this.mesh = mesh;
        this.shape = mesh.shape;
        this.facets = mesh.facets;
        this.segments = mesh.segments;
        this.room = room;
        this.stage = stage;
    }

    /** Returns how far one step may shift the skin at a node. */
    abstract double allowance(int node);

    /** Returns how much all steps together may change a small piece's volume. */
    abstract double giveOfVolume();

    /** Tells whether the solid at a node is too thin for any good tets. */
    abstract boolean isInFilm(int node);

    /** Tells whether a node that is not pinned may leave its surface a little. */
    abstract boolean isLoose(int node);

    /** Tells whether a loose node at a target would be close enough to its surface. */
    abstract boolean isNearSurface(int node, Vec3 target);

    /** Returns where a node would land if it were moved to some targets. There may be several places for each, or null. */
    abstract @Nullable Vec3[] landings(int node, Vec3[] targets);

    /** Returns the same for a node that has just halved an edge. */
    abstract @Nullable Vec3[] landingsBetween(int middle, int from, int to);

    /** Returns the directions that keep a loose node in its planes. */
    Freedom looseFreedom(int node) {
        Freedom freedom = Freedom.ALL;
        for (int facet : facets.star(node)) {
            if (isInPlane(facets.origin(facet))) {
                freedom = freedom.within(mesh.normal(facet));
            }
        }
        return freedom;
    }

    /** Tells whether one of the first facets lies in a plane that no node may leave. */
    boolean isInPlane(int facet) {
        return !shape.isOnField(facet);
    }

    /** Returns the directions along a node's curve or patch. Across the sum of the normals, the volume stays. */
    Freedom freedom(int node) {
        if (segments.degree(node) > 0) {
            return Freedom.along(chord(node));
        }
        return facets.degree(node) == 0 ? Freedom.ALL : Freedom.across(normal(node, isOnField(node)));
    }

    /** Tells whether a node may go to a target, and its images with it. */
    boolean allowsMove(int node, Vec3 target) {
        if (!mesh.images.exist(node)) {
            return isInner(node) || (isInRoom(node, target) && keepsSkin(node, target));
        }
        Vec3 shift = target.minus(mesh.point(node));
        return isInRoom(node, target)
                && Arrays.stream(mesh.images.of(node))
                        .allMatch(image -> keepsSkin(image, mesh.point(image).plus(shift)));
    }

    private boolean keepsSkin(int node, Vec3 target) {
        if (folds(node, target, Simplices.NONE)) {
            return false;
        }
        Vec3 home = mesh.home(node);
        double gap = gap(home, node, target, Simplices.NONE);
        return gap <= allowance(node) || gap <= gap(home, node, mesh.point(node), Simplices.NONE);
    }

    boolean allowsMerge(int node, int target) {
        Vec3 place = mesh.point(target);
        return isInner(node)
                || (hasAllImages(node, mesh.point(node))
                        && !folds(node, place, target)
                        && isWithinGive(gap(mesh.point(node), node, place, target), node, target));
    }

    /** Tells whether an edge is not in the skin, or the other diagonal of its two facets may take its place. */
    boolean allowsTurn(int from, int to) {
        facets.collect(from, to, sides);
        if (sides.size() != 2 || !mesh.areTriangles(sides, from, to)) {
            return sides.isEmpty();
        }
        int ahead = sides.getInt(mesh.nodeAfter(sides.getInt(0), from, 1) == to ? 0 : 1);
        int behind = sides.getInt(0) + sides.getInt(1) - ahead;
        Vec3 left = mesh.point(facets.nodeBesides(ahead, from, to, to));
        Vec3 right = mesh.point(facets.nodeBesides(behind, from, to, to));
        Vec3 first = Vectors.normal(mesh.point(from), right, left);
        Vec3 second = Vectors.normal(mesh.point(to), left, right);
        Vec3 both = first.plus(second);
        // The sum of the normals is the cross product of the diagonals, so this is the distance between them.
        double gap = Math.abs(mesh.point(to).minus(mesh.point(from)).dot(first)) / both.length();
        return Vectors.cosine(both, first) > LEAST_COSINE
                && Vectors.cosine(both, second) > LEAST_COSINE
                && isWithinGive(gap, from, to);
    }

    /** A node that just touches a periodic side is not tied to its partner. So it stays, and no other comes to touch. */
    private boolean hasAllImages(int node, Vec3 place) {
        int copies = room.copiesOf(place);
        return copies == 1 || copies <= mesh.images.of(node).length;
    }

    private boolean isInRoom(int node, Vec3 target) {
        return room.hasInBox(target)
                && hasAllImages(node, mesh.point(node))
                && hasAllImages(node, target)
                && (segments.degree(node) > 0 || !isOnField(node) || room.hasInBackground(target));
    }

    /** Tells whether a facet without the node {@code dropped} would fold over if a node were at another place. */
    private boolean folds(int node, Vec3 place, int dropped) {
        for (int index = 0; index < facets.degree(node); index++) {
            int facet = facets.around(node, index);
            if (!facets.has(facet, dropped)) {
                Vec3 after = Vectors.normal(place, cornerAfter(facet, node, 1), cornerAfter(facet, node, 2));
                if (Vectors.cosine(mesh.normal(facet), after) < LEAST_COSINE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns how far a point would be from a node's curve, or else its facets, if the node were at another place. */
    private double gap(Vec3 point, int node, Vec3 place, int dropped) {
        double gap = Double.POSITIVE_INFINITY;
        for (int index = 0; index < segments.degree(node); index++) {
            if (!segments.has(segments.around(node, index), dropped)) {
                gap = Math.min(gap, Distance.toSegment(point, place, curveNeighbour(node, index)));
            }
        }
        for (int index = 0; segments.degree(node) == 0 && index < facets.degree(node); index++) {
            int facet = facets.around(node, index);
            if (!facets.has(facet, dropped)) {
                gap = Math.min(
                        gap,
                        Distance.toTriangle(point, place, cornerAfter(facet, node, 1), cornerAfter(facet, node, 2)));
            }
        }
        return gap;
    }

    private boolean isInner(int node) {
        return facets.degree(node) == 0 && segments.degree(node) == 0;
    }

    boolean isOnField(int node) {
        for (int index = 0; index < facets.degree(node); index++) {
            if (shape.isOnField(facets.origin(facets.around(node, index)))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the sum of the normals of those facets at a node that lie on the field, or of the others. */
    Vec3 normal(int node, boolean ofField) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int index = 0; index < facets.degree(node); index++) {
            int facet = facets.around(node, index);
            if (shape.isOnField(facets.origin(facet)) == ofField) {
                Vec3 normal = mesh.normal(facet);
                x += normal.x();
                y += normal.y();
                z += normal.z();
            }
        }
        return new Vec3(x, y, z);
    }

    Vec3 chord(int node) {
        return curveNeighbour(node, 0).minus(curveNeighbour(node, 1));
    }

    private Vec3 curveNeighbour(int node, int which) {
        return mesh.point(segments.nodeBesides(segments.around(node, which), node, node, node));
    }

    private Vec3 cornerAfter(int facet, int node, int steps) {
        return mesh.point(mesh.nodeAfter(facet, node, steps));
    }

    private boolean isWithinGive(double gap, int node, int other) {
        return gap <= allowance(node) || gap <= allowance(other);
    }
}
