package dev.isolane.mesh.internal.contour;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;

/**
 * A surface over some corners of a cell that cannot cross itself, however tangled its loops are.
 *
 * <p>Take the part of the cell's faces that lies around those corners. Peg it down at the crossings, and lift each corner
 * some way along its <i>spoke</i>, the line to a <i>hub</i> within the cell. The cell is convex, so a ray from the hub
 * meets the faces once, and the tent at most once. That holds for any hub, any crossings and any lifts.
 *
 * @param covered the corners that are lifted
 * @param coversInside whether the solid lies under the tent, and not over it
 * @param joinedFaces the faces on which corners in the solid connect, as for {@link CellShape#loops}
 */
public record Tent(CellShape shape, int covered, boolean coversInside, int joinedFaces) {
    /** Returns three {@link CellNode}s for each triangle, given the node that each covered corner is lifted to. */
    public int[] triangles(IntUnaryOperator lifted) {
        IntArrayList triangles = new IntArrayList();
        for (int face = 0; face < shape.faces().size(); face++) {
            boolean joined = CellShape.has(joinedFaces, face) == coversInside;
            for (int[] polygon : CellShape.insidePolygons(shape.faces().get(face), covered, joined)) {
                addFan(polygon, triangles);
            }
        }
        triangles.replaceAll(node -> CellNode.isCrossing(node) ? node : lifted.applyAsInt(CellNode.lowCorner(node)));
        return triangles.toIntArray();
    }

    private void addFan(int[] polygon, IntArrayList triangles) {
        int apex = apexOf(polygon);
        for (int step = 2; step < polygon.length; step++) {
            int earlier = polygon[(apex + step - 1) % polygon.length];
            int later = polygon[(apex + step) % polygon.length];
            triangles.add(polygon[apex]);
            triangles.add(coversInside ? later : earlier);
            triangles.add(coversInside ? earlier : later);
        }
    }

    /**
     * A fan from a corner has no edge left in the face. A corner in the middle of a straight side is best, since any other
     * fan could draw a triangle along that side.
     */
    private int apexOf(int[] polygon) {
        int apex = 0;
        for (int position = 0; position < polygon.length; position++) {
            boolean isBetter = CellNode.isCrossing(polygon[apex]) || runsStraight(polygon, position);
            if (isBetter && !CellNode.isCrossing(polygon[position])) {
                apex = position;
            }
        }
        return apex;
    }

    private boolean runsStraight(int[] polygon, int position) {
        Vec3 here = shape.midpoint(polygon[position]);
        Vec3 behind = shape.midpoint(polygon[(position + polygon.length - 1) % polygon.length]);
        Vec3 ahead = shape.midpoint(polygon[(position + 1) % polygon.length]);
        return behind.minus(here).cross(ahead.minus(here)).length() == 0;
    }
}
