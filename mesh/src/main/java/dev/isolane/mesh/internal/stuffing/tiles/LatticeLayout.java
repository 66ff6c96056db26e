package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.mesh.internal.stuffing.lattice.LatticeTables;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import dev.isolane.run.BadInputException;
import java.util.OptionalDouble;

/** A lattice on a window of a grid, with its snap fractions and the tiles and halo that go with them. */
final class LatticeLayout {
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

    /** For a periodic mesh, the excess up to which a sample on the bounds is on the level. */
    final OptionalDouble periodicRounding;

    private final boolean aligned;

    LatticeLayout(Grid grid, IndexBox window, Lattice lattice, Stuffing stuffing, OptionalDouble periodicRounding) {
        this.periodicRounding = periodicRounding;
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

    boolean isPeriodic() {
        return periodicRounding.isPresent();
    }

    /** Tells whether a tile may take samples from the opposite side, about which its own intervals say nothing. */
    boolean wrapsAround(Tile tile) {
        boolean nearBounds = false;
        for (int axis = 0; axis < 3; axis++) {
            nearBounds |= tile.samples.min(axis) <= halo || tile.samples.max(axis) >= grid.cells(axis) - halo;
        }
        return nearBounds && isPeriodic();
    }

    void requireNodeIds() {
        if ((grid.nodes(0) + 1L) * (grid.nodes(1) + 1L) * (grid.nodes(2) + 1L) > Long.MAX_VALUE / (2 * Integer.SIZE)) {
            throw new BadInputException("a grid of " + grid + " has too many nodes for a global id for each");
        }
    }

    /** Returns the id of a site's own node. That of another adds the index of its {@link LatticeTables#nodeBit}. */
    long nodeId(int i, int j, int k, int centre) {
        long slot = ((k + 1L) * (grid.nodes(1) + 1) + j + 1) * (grid.nodes(0) + 1) + i + 1;
        return (2 * slot + centre) * Integer.SIZE;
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
