package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Grid;
import dev.isolane.field.internal.Range;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The blocks of cells that may hold some of a solid, each with the region as it is there. */
final class Blocks {
    /** The cells along a block's side. Its nodes make one batch, and few sheets reach it. */
    private static final int SIDE = 2;

    /** A cell's tets reach half a cell beyond its high sides, and their nodes may be snapped by less than this. */
    private static final double MARGIN = 0.4;

    /** With this margin, the tets under a surface are deep enough to be improved. */
    private static final double MARGIN_OF_LAYER = 1.2;

    /** Boxes of so many blocks are searched as a task. */
    private static final int BLOCKS_PER_TASK = 512;

    record Block(IndexBox cells, Region region) {}

    private final Grid grid;
    private final FitOptions options;
    private final Job job;

    private Blocks(Grid grid, FitOptions options, Job job) {
        this.grid = grid;
        this.options = options;
        this.job = job;
    }

    static List<Block> of(Grid grid, Region region, FitOptions options, Job job) {
        Blocks search = new Blocks(grid, options, job);
        List<Block> tasks = new ArrayList<>();
        search.halve(new Block(IndexBox.of(grid).cells(), region), BLOCKS_PER_TASK, tasks);
        search.requireRoom(tasks);
        List<List<Block>> found =
                Stream.<List<Block>>generate(ArrayList::new).limit(tasks.size()).toList();
        job.forEach(Cut.STAGE, tasks.size(), task -> search.halve(tasks.get(task), 1, found.get(task)));
        return found.stream().flatMap(List::stream).toList();
    }

    /** Returns the box that the tets of some cells stay in. */
    static Range[] boxAround(Grid grid, IndexBox cells, FitOptions options) {
        double margin = options.goal().isSurface() ? MARGIN_OF_LAYER : MARGIN;
        double[] corners = new double[8];
        Range[] box = new Range[3];
        for (int axis = 0; axis < 3; axis++) {
            for (int corner = 0; corner < corners.length; corner++) {
                double[] index = new double[3];
                for (int along = 0; along < 3; along++) {
                    boolean high = (corner >> along & 1) != 0;
                    index[along] = high ? cells.max(along) + 1.5 + margin : cells.min(along) - margin;
                }
                corners[corner] = grid.coordinate(axis, index[0], index[1], index[2]);
            }
            box[axis] = Range.enclosing(corners, 0, corners.length);
        }
        return box;
    }

    private void halve(Block outer, int mostBlocks, List<Block> found) {
        job.checkCancelled(Cut.STAGE);
        IndexBox cells = outer.cells;
        Block block = new Block(cells, outer.region.within(boxAround(grid, cells, options)));
        if (!isNeeded(block)) {
            return;
        }
        int axis = 0;
        long blocks = 1;
        for (int along = 0; along < 3; along++) {
            axis = cells.count(along) > cells.count(axis) ? along : axis;
            blocks *= (cells.count(along) + SIDE - 1) / SIDE;
        }
        boolean whole = block.region == Region.Verdict.INSIDE && !options.goal().isSurface();
        if (blocks <= mostBlocks || whole) {
            found.add(block);
            return;
        }
        int middle = cells.min(axis) + SIDE * ((cells.count(axis) + 2 * SIDE - 1) / (2 * SIDE));
        halve(new Block(cells.with(axis, cells.min(axis), middle - 1), block.region), mostBlocks, found);
        halve(new Block(cells.with(axis, middle, cells.max(axis)), block.region), mostBlocks, found);
    }

    /** On periodic sides, each node and edge needs its image. */
    private boolean isNeeded(Block block) {
        if (block.region == Region.Verdict.OUTSIDE) {
            return options.periodic() && touchesBounds(block.cells);
        }
        return block.region != Region.Verdict.INSIDE
                || !options.goal().isSurface()
                || (options.goal() == FitOptions.Goal.CAPPED_SURFACE && touchesBounds(block.cells));
    }

    private boolean touchesBounds(IndexBox cells) {
        return IntStream.range(0, 3).anyMatch(axis -> cells.min(axis) == 0 || cells.max(axis) >= grid.cells(axis) - 2);
    }

    private void requireRoom(List<Block> tasks) {
        long inside = tasks.stream()
                .filter(task -> task.region == Region.Verdict.INSIDE)
                .mapToLong(task -> task.cells.count())
                .sum();
        MeshSize.require(LatticeFill.TETS_PER_CELL * inside, 4, grid);
    }
}
