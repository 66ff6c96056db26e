package dev.isolane.mesh.tet.internal;

import dev.isolane.field.Grid;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.Tiling;

/** A lattice on a window of a grid, with its snap fractions and the tiles and halo that go with them. */
final class Layout {
    /** One cell each for the cuts next to a site, the links of the sites at their ends, and the snaps in those. */
    private static final int LEAST_HALO = 3;

    final Grid grid;
    final Lattice lattice;
    final LatticeTables tables;
    final Tiling tiling;
    final double longReach;
    final double shortReach;

    /** How many slots around a tile bear on its tets and nodes. */
    final int halo;

    private final boolean aligned;

    Layout(Grid grid, IndexBox window, Lattice lattice, Stuffing stuffing) {
        this.grid = grid;
        this.lattice = lattice;
        tables = LatticeTables.of(lattice, grid.frame().determinant() < 0);
        aligned = grid.frame().isAxisAligned();
        longReach = stuffing.snap().orElse(lattice.longReach);
        shortReach = stuffing.snap().orElse(lattice.shortReach);
        // Trying a move looks at the neighbours' moves. Without centres, a tet beyond a link ends two cells away.
        halo = LEAST_HALO + (longReach > lattice.longReach ? 1 : 0) + (lattice.hasCentres() ? 0 : 1);
        int depth = Math.max(evenly(window.count(1) - 1, Sites.DEPTH), evenly(window.count(2) - 1, Sites.DEPTH));
        tiling = new Tiling(window, evenly(window.count(0) - 1, Sites.WIDTH), depth);
    }

    /** Returns the length of the fewest equal tiles that cover some cells. */
    private static int evenly(int cells, int longest) {
        int tiles = (cells - 1) / longest + 1;
        return Math.max(1, (cells - 1) / tiles + 1);
    }

    boolean isAligned() {
        return aligned;
    }

    /** Turns the grid indices of a range of x, y, z triples into world coordinates. */
    void toWorld(double[] points, int fromPoint, int toPoint) {
        for (int at = 3 * fromPoint; at < 3 * toPoint; at += 3) {
            double i = points[at];
            double j = points[at + 1];
            double k = points[at + 2];
            points[at] = grid.coordinate(0, i, j, k);
            points[at + 1] = grid.coordinate(1, i, j, k);
            points[at + 2] = grid.coordinate(2, i, j, k);
        }
    }

    /** Returns the world coordinate of a site on an aligned grid, and else its {@link #index}. */
    double along(int axis, int slot, int centre) {
        double index = index(axis, slot, centre);
        return aligned ? grid.coordinate(axis, index, index, index) : index;
    }

    /** Returns the grid index of the corner (0) or centre (1) in a slot, pulled within the bounds. */
    double index(int axis, int slot, int centre) {
        return Math.max(0, Math.min(slot + 0.5 * centre, grid.cells(axis)));
    }
}
