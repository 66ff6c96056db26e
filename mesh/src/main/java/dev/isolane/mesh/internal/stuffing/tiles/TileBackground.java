package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.stuffing.clipping.Background;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.clipping.Star;
import dev.isolane.mesh.internal.stuffing.lattice.LatticeTables;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import dev.isolane.mesh.internal.stuffing.lattice.TetKind;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The lattice of one tile and its halo, as a background whose coordinates are grid indices. One thread's scratch. */
final class TileBackground implements Background {
    private static final int COLUMNS = 2 * Long.SIZE;

    private final LatticeLayout layout;
    private final LatticeTables tables;
    private final SiteValues samples;
    private final Probe probe;
    private final byte[] signs = new byte[Sites.COUNT];
    private final int[] origin = new int[3];

    /** For a periodic mesh, the excess of each site on the bounds, which is the same as that of its images. */
    private final double[] wrappedExcess;

    // A site's place and planes are those of its column, which tells corners from centres, and of its row.
    private final double[] columnI = new double[COLUMNS];
    private final double[] rowJ = new double[Sites.ROWS];
    private final double[] rowK = new double[Sites.ROWS];
    private final byte[] columnPlanes = new byte[COLUMNS];
    private final byte[] rowPlanes = new byte[Sites.ROWS];

    interface RowVisitor {
        /** Visits the tets of one kind at some anchors of a row. */
        void visit(int row, int kind, long anchors);
    }

    TileBackground(LatticeLayout layout, GridSampler sampler) {
        this.layout = layout;
        this.tables = layout.tables;
        this.samples = new SiteValues(sampler);
        this.probe = layout.isPeriodic() ? sampler.newPeriodicProbe() : sampler.newProbe();
        this.wrappedExcess = new double[layout.isPeriodic() ? Sites.COUNT : 0];
    }

    SiteValues samples() {
        return samples;
    }

    void moveTo(IndexBox tile) {
        for (int axis = 0; axis < 3; axis++) {
            origin[axis] = tile.min(axis) - Sites.MARGIN;
        }
        for (int column = 0; column < COLUMNS; column++) {
            columnI[column] = layout.index(0, origin[0] + Sites.i(column), Sites.centre(column));
            columnPlanes[column] = (byte) planesAt(0, columnI[column]);
        }
        int rows = Sites.row(0, tile.count(2) - 1 + 2 * Sites.MARGIN);
        for (int row = 0; row < rows; row++) {
            rowJ[row] = layout.index(1, origin[1] + Sites.j(row), row & 1);
            rowK[row] = layout.index(2, origin[2] + Sites.k(row), row & 1);
            rowPlanes[row] = (byte) (planesAt(1, rowJ[row]) | planesAt(2, rowK[row]));
        }
    }

    private int planesAt(int axis, double index) {
        return (index == 0 ? 1 : index == layout.grid.cells(axis) ? 2 : 0) << (2 * axis);
    }

    /** Returns the local indices of a box of slots. */
    IndexBox local(IndexBox slots) {
        return new IndexBox(
                slots.minI() - origin[0],
                slots.minJ() - origin[1],
                slots.minK() - origin[2],
                slots.maxI() - origin[0],
                slots.maxJ() - origin[1],
                slots.maxK() - origin[2]);
    }

    /** Returns a bit for each side of the bounds on which a site lies. */
    int planes(int site) {
        return columnPlanes[site & (COLUMNS - 1)] | rowPlanes[Sites.rowOf(site)];
    }

    /** Returns the columns of corners (0) or centres (1) that lie on the bounds. */
    long boundColumns(int centre) {
        long columns = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            columns |= columnPlanes[Sites.at(centre, i)] == 0 ? 0 : 1L << i;
        }
        return columns;
    }

    /** Visits the tets that the lattice has at the anchors in a box of slots. */
    void forEachRow(IndexBox slots, RowVisitor visitor) {
        IndexBox[] boxes = new IndexBox[tables.kinds.length];
        for (int kind = 0; kind < boxes.length; kind++) {
            IndexBox box = slots;
            for (int axis = 0; axis < 3; axis++) {
                int first = Math.max(box.min(axis), tables.firstCells[kind][axis]);
                int last = Math.min(box.max(axis), layout.grid.cells(axis) - 1);
                box = box.with(axis, first, last);
            }
            boxes[kind] = local(box);
        }
        IndexBox all = local(slots);
        for (int k = all.minK(); k <= all.maxK(); k++) {
            for (int j = all.minJ(); j <= all.maxJ(); j++) {
                for (int kind = 0; kind < boxes.length; kind++) {
                    IndexBox box = boxes[kind];
                    if (j >= box.minJ() && j <= box.maxJ() && k >= box.minK() && k <= box.maxK()) {
                        visitor.visit(Sites.row(j, k), kind, Sites.span(box.minI(), box.maxI()));
                    }
                }
            }
        }
    }

    /** Returns the planes on which a whole row lies. */
    int planesOfRow(int row) {
        return rowPlanes[row];
    }

    @Override
    public byte[] signs() {
        return signs;
    }

    @Override
    public double excess(int site) {
        return wrappedExcess.length > 0 && planes(site) != 0 ? wrappedExcess[site] : samples.excess(site);
    }

    @Override
    public Probe probe() {
        return probe;
    }

    /** Samples sites on the bounds of a periodic mesh at their images on the low sides. */
    void wrap(IntArrayList sites) {
        sites.forEach(site -> probe.add(coordinate(site, 0), coordinate(site, 1), coordinate(site, 2)));
        double[] values = probe.excess();
        for (int index = 0; index < sites.size(); index++) {
            boolean negligible = Math.abs(values[index]) <= layout.periodicRounding.orElse(0);
            wrappedExcess[sites.getInt(index)] = negligible ? 0 : values[index];
        }
    }

    /** Tells whether a tet's face on a high bound must be split as its image on the low bound is. */
    boolean mirrorsLowBound(int tet) {
        return layout.isPeriodic() && layout.lattice.hasCentres() && planes(corner(tet, TetKind.HIGH_CENTRE)) != 0;
    }

    @Override
    public double coordinate(int site, int axis) {
        return axis == 0
                ? columnI[site & (COLUMNS - 1)]
                : axis == 1 ? rowJ[Sites.rowOf(site)] : rowK[Sites.rowOf(site)];
    }

    @Override
    public Vec3 toWorld(Vec3 point) {
        return layout.grid.position(point.x(), point.y(), point.z());
    }

    @Override
    public double squaredLength(int site, int neighbour) {
        double i = coordinate(site, 0) - coordinate(neighbour, 0);
        double j = coordinate(site, 1) - coordinate(neighbour, 1);
        double k = coordinate(site, 2) - coordinate(neighbour, 2);
        return i * i + j * j + k * k;
    }

    @Override
    public double reach(int site, int neighbour) {
        double chosen = Sites.isLong(neighbour - site) ? layout.longReach : layout.shortReach;
        double reach = Math.max(Crossings.ON_LEVEL, chosen);
        return planes(site) == 0 ? reach : reachOnBounds(site, neighbour, reach);
    }

    private double reachOnBounds(int site, int neighbour, double reach) {
        int planes = planes(site);
        int left = planes & ~planes(neighbour);
        if (layout.isPeriodic()) {
            // A site must do as its images do, whatever lies behind each, unless none of them stays on the bounds.
            boolean allowed = left == 0 || (left == planes && mayLeave(site, left));
            return allowed ? Math.min(reach, safeReach(site, neighbour)) : 0;
        }
        boolean allowed = (left == 0 || mayLeave(site, left)) && !isFlush(site, planes);
        return allowed ? reach : Crossings.ON_LEVEL;
    }

    /** Tells whether a site is outside, and the solid does not meet some of its planes next to it. */
    private boolean mayLeave(int site, int planes) {
        if (signs[site] != Sign.OUTSIDE) {
            return false;
        }
        for (int step : star(site).steps) {
            if (signs[site + step] == Sign.INSIDE && (planes(site + step) & planes) != 0) {
                return false;
            }
        }
        return true;
    }

    /** A site that leaves a periodic side must not stay behind in it, where it would have no partner. */
    @Override
    public boolean mustMoveClear(int site, int neighbour) {
        return layout.isPeriodic() && (planes(site) & ~planes(neighbour)) != 0;
    }

    /** Where the surface lies in the bounds up to rounding, the crossings along them are noise, and no place to go. */
    private boolean isFlush(int site, int planes) {
        if (Sites.centre(site) == 1) {
            return false;
        }
        int behind = site + Sites.at(Sites.row(inwards(planes, 1), inwards(planes, 2)), inwards(planes, 0));
        return Math.abs(excess(site)) < Crossings.ON_LEVEL * Math.abs(excess(behind));
    }

    private static int inwards(int planes, int axis) {
        return (planes >> (2 * axis) & 1) - (planes >> (2 * axis + 1) & 1);
    }

    @Override
    public double safeReach(int site, int neighbour) {
        return Sites.isLong(neighbour - site) ? layout.lattice.longReach : layout.lattice.shortReach;
    }

    @Override
    public Star star(int site) {
        return tables.star(Sites.centre(site), planes(site));
    }

    static int tet(int anchor, int kind) {
        return anchor * Star.TETS_PER_SITE + kind;
    }

    static int anchor(int tet) {
        return tet >> Integer.numberOfTrailingZeros(Star.TETS_PER_SITE);
    }

    static int kind(int tet) {
        return tet & (Star.TETS_PER_SITE - 1);
    }

    @Override
    public int corner(int tet, int corner) {
        return anchor(tet) + tables.kinds[kind(tet)].steps[corner];
    }

    @Override
    public int side(int tet, int face) {
        int shared = planes(corner(tet, face ^ 1)) & planes(corner(tet, face ^ 2)) & planes(corner(tet, face ^ 3));
        return shared == 0 ? INNER : Integer.numberOfTrailingZeros(shared);
    }

    @Override
    public boolean liesInPlane(int tet, int face, int site, int neighbour) {
        return (planes(neighbour) >> side(tet, face) & 1) != 0;
    }

    @Override
    public int neighbour(int tet, int face) {
        return tet + tables.neighbourSteps[kind(tet)][face];
    }

    @Override
    public int opposite(int tet, int face) {
        return anchor(tet) + tables.oppositeSteps[kind(tet)][face];
    }
}
