package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.sheet.FittedSkin;
import dev.isolane.mesh.internal.sheet.Footing;
import dev.isolane.mesh.internal.util.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The rules for a skin that lies on sheets. Its nodes stay on them exactly, unless they are loose. */
final class SheetRules extends ShapeRules {
    /** How far a loose node may go, as a share of a cell. */
    private static final double LOOSENESS = 0.08;

    /** How far one step may shift the skin near a notch, as a share of a cell. */
    private static final double NOTCH_GIVE = 0.2;

    private final FittedSkin skin;
    private final Footing footing;
    private final BitSet loose;
    private final double spacing;

    /** Takes the first nodes that may leave the surface, with those that are added beside them. */
    SheetRules(EditMesh mesh, FittedSkin skin, Room room, BitSet loose, Stage stage) {
        super(mesh, room, stage);
        this.skin = skin;
        this.footing = new Footing(skin);
        this.loose = loose;
        this.spacing = skin.sheets().spacing();
    }

    @Override
    double allowance(int node) {
        return (isNearNotch(node) ? NOTCH_GIVE : stage.give.onSheets) * spacing;
    }

    @Override
    double giveOfVolume() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    boolean isInFilm(int node) {
        return false;
    }

    @Override
    boolean isLoose(int node) {
        return stage != Stage.ALL && isNearNotch(node);
    }

    private boolean isNearNotch(int node) {
        return facets.degree(node) > 0 && loose.get(mesh.origin(node));
    }

    @Override
    boolean isNearSurface(int node, Vec3 target) {
        return target.minus(mesh.home(node)).length() <= LOOSENESS * spacing;
    }

    @Override
    @Nullable
    Vec3[] landings(int node, Vec3[] targets) {
        @Nullable Vec3[] landed = new Vec3[targets.length];
        for (int index = 0; index < targets.length; index++) {
            landed[index] = landing(node, targets[index]);
        }
        return landed;
    }

    @Override
    @Nullable
    Vec3[] landingsBetween(int middle, int from, int to) {
        Vec3 start = mesh.point(middle);
        return new @Nullable Vec3[] {landing(middle, start), isLoose(from) || isLoose(to) ? start : null};
    }

    /** Returns the way from a node of the skin to its sheets, or null if it is on them or they are not to be found. */
    @Nullable
    Vec3 wayHome(int node) {
        Vec3 landed = facets.degree(node) == 0 ? null : landing(node, mesh.point(node));
        Vec3 way = landed == null ? Vec3.ZERO : landed.minus(mesh.point(node));
        return way.length() > skin.sheets().tolerance() ? way : null;
    }

    /** Returns how far the middles of a tet's edges are from the surface, at most, as a share of its least height. */
    double bulgeOf(int tet) {
        int[] nodes = mesh.tets.nodes(tet);
        double bulge = 0;
        double area = 0;
        for (int[] edge : Repair.EDGES) {
            int from = nodes[edge[0]];
            int to = nodes[edge[1]];
            int facet = facets.find(from, to, to, Simplices.NONE);
            int segment = segments.find(from, to, to, Simplices.NONE);
            Vec3 middle = mesh.point(from).plus(mesh.point(to)).times(0.5);
            Vec3 landed = segment != Simplices.NONE
                    ? footing.onCurve(segments.origin(segment), middle)
                    : facet != Simplices.NONE ? footing.onPatch(facets.origin(facet), middle) : null;
            bulge = Math.max(bulge, landed == null ? 0 : landed.minus(middle).length());
        }
        for (int corner = 0; corner < 4; corner++) {
            area = Math.max(
                    area,
                    Vectors.normal(
                                    mesh.point(nodes[corner]),
                                    mesh.point(nodes[(corner + 1) % 4]),
                                    mesh.point(nodes[(corner + 2) % 4]))
                            .length());
        }
        return bulge * area / mesh.determinant(tet);
    }

    /** Returns the point near a start on a node's corner, curve or patch, or null. */
    private @Nullable Vec3 landing(int node, Vec3 start) {
        if (segments.degree(node) == 0) {
            return facets.degree(node) == 0 ? start : footing.onPatch(facetOnSheet(node), start);
        }
        int[] curves = Arrays.stream(segments.star(node))
                .map(segments::origin)
                .filter(segment -> 2 * segment < skin.curves().length)
                .toArray();
        if (mesh.isPinned(node) || curves.length < 2) {
            return footing.onCorner(curves, start);
        }
        Vec3 onFirst = footing.onCurve(curves[0], start);
        return onFirst == null ? footing.onCurve(curves[1], start) : onFirst;
    }

    /** On the border of a notch, only some facets have a sheet. */
    private int facetOnSheet(int node) {
        int index = facets.degree(node) - 1;
        while (index > 0 && skin.patches()[facets.origin(facets.around(node, index))] < 0) {
            index--;
        }
        return facets.origin(facets.around(node, index));
    }
}
