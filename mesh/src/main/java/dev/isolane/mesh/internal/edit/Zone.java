package dev.isolane.mesh.internal.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The part of a mesh that one thread edits during a pass: the simplices that lie wholly within a box.
 *
 * <p>The boxes of a pass fill space and do not overlap, and a simplex that reaches out of its box stays as it is. So no
 * zone sees what another changes, and what two zones make cannot cross.
 */
public final class Zone {
    /** The items of the pass that lie here. */
    public final IntArrayList items = new IntArrayList();

    /** The items that the policy hands back for another pass. */
    public final IntArrayList leftOver = new IntArrayList();

    /** The facets that may reach into the box, if crossings are guarded against. */
    public final IntArrayList facets = new IntArrayList();

    final IntArrayList spareNodes = new IntArrayList();
    final IntArrayList spareSegments = new IntArrayList();
    final IntArrayList spareFacets = new IntArrayList();
    final IntArrayList spareTets = new IntArrayList();

    private final double lowX;
    private final double lowY;
    private final double lowZ;
    private final double highX;
    private final double highY;
    private final double highZ;
    private final boolean whole;

    /** Takes the three lowest coordinates, and then the three that are just too high. */
    Zone(double[] box) {
        lowX = box[0];
        lowY = box[1];
        lowZ = box[2];
        highX = box[3];
        highY = box[4];
        highZ = box[5];
        whole = Arrays.stream(box).allMatch(Double::isInfinite);
    }

    static Zone whole() {
        double[] space = new double[6];
        Arrays.fill(space, 0, 3, Double.NEGATIVE_INFINITY);
        Arrays.fill(space, 3, 6, Double.POSITIVE_INFINITY);
        return new Zone(space);
    }

    /** Tops up the spare slots, so that about so many simplices can be added. */
    void borrow(EditMesh mesh, int simplices) {
        mesh.tets.slots.lend(spareTets, mesh.hasTets() ? Passes.SPARE_TETS + simplices : 0);
        mesh.facets.slots.lend(spareFacets, Passes.SPARE_OTHERS + simplices);
        mesh.segments.slots.lend(spareSegments, Passes.SPARE_OTHERS + simplices / 4);
        mesh.nodeSlots.lend(spareNodes, Passes.SPARE_OTHERS + simplices / 2);
    }

    /** Tells whether this is the only zone of its pass. */
    public boolean isWhole() {
        return whole;
    }

    boolean contains(double x, double y, double z) {
        return x >= lowX && x < highX && y >= lowY && y < highY && z >= lowZ && z < highZ;
    }

    IntArrayList spares(Simplices kind) {
        return switch (kind.corners) {
            case 2 -> spareSegments;
            case 3 -> spareFacets;
            default -> spareTets;
        };
    }
}
