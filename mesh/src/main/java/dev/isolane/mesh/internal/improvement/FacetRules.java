package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.sampling.Projector;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.util.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rules for a skin that is known by its facets, and perhaps by one field that some of them lie on. */
final class FacetRules extends ShapeRules {
    /** How far from a point the field's surface is sought, as a share of the facets' width. */
    private static final double REACH = 0.7;

    /** How far a loose node may leave the field's surface, as a share of what the skin may give. */
    private static final double LOOSENESS = 0.5;

    private final Confines confines;
    private final LocalSizes sizes;
    private final @Nullable Projector field;

    FacetRules(EditMesh mesh, Confines confines, Stage stage) {
        super(mesh, confines.room(), stage);
        this.confines = confines;
        this.sizes = confines.sizes();
        Projector shared = confines.field();
        this.field = shared == null ? null : shared.fork();
    }

    @Override
    double allowance(int node) {
        return (field == null ? stage.give.ofFacets : stage.give.onField) * sizes.size(mesh.origin(node));
    }

    @Override
    double giveOfVolume() {
        return stage.give.ofVolume(field != null);
    }

    @Override
    boolean isInPlane(int facet) {
        return shape.isFlat(facet) || (field != null && !shape.isOnField(facet));
    }

    @Override
    boolean isInFilm(int node) {
        return facets.degree(node) > 0 && sizes.isInFilm(mesh.origin(node));
    }

    @Override
    boolean isLoose(int node) {
        return stage.loosens()
                && !confines.exact()
                && facets.degree(node) > 0
                && !isInFilm(node)
                && (isOnField(node) || segments.degree(node) == 0 || isOnRimOfPlane(node));
    }

    @Override
    boolean isNearSurface(int node, Vec3 target) {
        if (field == null || !isOnField(node)) {
            return target.minus(mesh.home(node)).length() <= allowance(node);
        }
        if (field.miss(target) <= slack(node)) {
            return true;
        }
        field.add(target, Vectors.unit(normal(node, true)).times(LOOSENESS * allowance(node)), 0);
        return field.project()[0] != null;
    }

    @Override
    @Nullable
    Vec3[] landingsBetween(int middle, int from, int to) {
        Vec3[] targets = {mesh.point(middle)};
        return isOnField(middle) ? land(middle, targets, Math.max(slack(from), slack(to))) : targets;
    }

    /** A node that belongs to the field gets two places: on its surface, and else no further from the level than it is. */
    @Override
    @Nullable
    Vec3[] landings(int node, Vec3[] targets) {
        return isOnField(node) ? land(node, targets, slack(node)) : targets;
    }

    private @Nullable Vec3[] land(int node, Vec3[] targets, double slack) {
        Vec3 outward = normal(node, true);
        if (segments.degree(node) > 0) {
            outward = Freedom.along(normal(node, false).cross(chord(node))).allowedPart(outward);
        }
        if (field == null || !(outward.length() > 0)) {
            return new Vec3[0];
        }
        Vec3 reach = Vectors.unit(outward).times(REACH * sizes.width(mesh.origin(node)));
        for (Vec3 target : targets) {
            field.add(target, reach, 0);
            if (slack > 0) {
                field.add(target, reach, slack);
            }
        }
        return field.project();
    }

    /** Returns by how much the field at a node misses the level, as it does after linear interpolation. */
    private double slack(int node) {
        return field == null || confines.exact() || !isOnField(node) ? 0 : field.miss(mesh.point(node));
    }

    /** Tells whether a node lies where a curved surface meets one plane. */
    private boolean isOnRimOfPlane(int node) {
        return looseFreedom(node).dimensions() == 2
                && Arrays.stream(facets.star(node)).anyMatch(facet -> !shape.isFlat(facets.origin(facet)));
    }
}
