package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.mesh.CellBox;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a grid into boxes that are meshed alone. Each instance gives one list. */
public final class CellBoxes {
    /** The use that a message names when an option needs the whole mesh. */
    public static final String USE = "meshing box by box";

    /** No mesher looks further beyond a box than this many cells. */
    private static final int REACH = 5;

    private static final int MOST_BOXES = 1_000_000;

    private final Grid grid;
    private final int side;
    private final Tiling tiling;
    private final List<Tile> kept = new ArrayList<>();

    public CellBoxes(Grid grid, int side) {
        this.grid = grid;
        this.side = Math.min(Require.atLeast("the side of a box", side, 1), Grid.MAX_NODES);
        this.tiling = new Tiling(IndexBox.of(grid), this.side, this.side);
    }

    /** Returns the nodes at the corners of a box's cells, if the grid has them. */
    public static IndexBox nodesOf(CellBox box, Grid grid) {
        if (box.toI() > grid.cells(0) || box.toJ() > grid.cells(1) || box.toK() > grid.cells(2)) {
            throw new BadInputException(box + " reaches past a grid of " + grid);
        }
        return new IndexBox(box.fromI(), box.fromJ(), box.fromK(), box.toI(), box.toJ(), box.toK());
    }

    /** Returns the number of a node, with i running fastest. */
    public static long numberOf(int i, int j, int k, Grid grid) {
        return ((long) k * grid.nodes(1) + j) * grid.nodes(0) + i;
    }

    public List<CellBox> all() {
        tiling.forEachTile(tiling.tiles(), this::keep);
        return inOrder();
    }

    /** Returns the boxes that the surface may pass through, and those within the solid whose nodes pass a test. */
    public List<CellBox> cutOrInside(GridSampler sampler, Predicate<IndexBox> keepsInside, Job job) {
        TileWalk.Outcome<Tile> outcome = new TileWalk<Tile>(sampler, tiling, REACH)
                .run(job, "splitting", () -> (tile, tape) -> {
                    keep(tile);
                    return null;
                });
        for (IndexBox tiles : outcome.inside()) {
            if (keepsInside.test(tiling.samplesOf(tiles))) {
                tiling.forEachTile(tiles, tile -> {
                    if (keepsInside.test(tile.samples)) {
                        keep(tile);
                    }
                });
            }
        }
        return inOrder();
    }

    private synchronized void keep(Tile tile) {
        if (kept.size() == MOST_BOXES) {
            throw new BadInputException("a side of " + side + " cells cuts a grid of " + grid + " into more than "
                    + MOST_BOXES + " boxes: use a longer one");
        }
        kept.add(tile);
    }

    private List<CellBox> inOrder() {
        return kept.stream()
                .sorted(Comparator.comparingLong(tile -> tile.key))
                .map(tile -> tile.samples)
                .filter(nodes -> nodes.cells().count() > 0)
                .map(nodes ->
                        new CellBox(nodes.minI(), nodes.maxI(), nodes.minJ(), nodes.maxJ(), nodes.minK(), nodes.maxK()))
                .toList();
    }
}
