package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.Grid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.Coarsening;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.PeriodicField;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileWalk;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Meshes a solid on a lattice: cuts and counts the tiles, and then has them fill arrays of the exact size. */
public final class LatticeMesher {
    private final Grid grid;
    private final Lattice lattice;
    private final Stuffing stuffing;
    private final Job job;
    private final GridSampler sampler;
    private final Interpolation interpolation;

    /** One thread's work on a tile. Without a tape, the tile and its halo are wholly inside. */
    private interface TileTask {
        @Nullable
        CutTile run(Tile tile, @Nullable Tape tape);
    }

    public LatticeMesher(Grid grid, Lattice lattice, Stuffing stuffing, Job job) {
        this.grid = grid;
        this.lattice = lattice;
        this.stuffing = stuffing;
        this.job = job;
        this.sampler = new GridSampler(grid, stuffing.solid(), job.execution());
        this.interpolation = stuffing.interpolation(Coarsening.skipsVoxels(stuffing.solid(), grid));
    }

    public Mesh mesh() {
        LatticeLayout layout = new LatticeLayout(grid, IndexBox.of(grid), lattice, stuffing, OptionalDouble.empty());
        requireIndexable(layout);
        return cut(layout, new PeriodicSeams(grid)).mesh(job);
    }

    /** Returns a mesh whose opposite sides match, or refuses a field that is not periodic. */
    public Mesh periodicMesh() {
        PeriodicField field = new PeriodicField(sampler);
        LatticeLayout layout = new LatticeLayout(
                grid, IndexBox.of(grid), lattice, stuffing, OptionalDouble.of(field.negligibleExcess()));
        requireIndexable(layout);
        field.require(job);
        PeriodicSeams seams = new PeriodicSeams(grid);
        walk(layout, "matching the sides", () -> {
            TileCutter cutter = newCutter(layout, seams);
            return (tile, tape) -> {
                cutter.survey(tile, tape);
                return null;
            };
        });
        return cut(layout, seams).mesh(job);
    }

    /** Meshes the cells between a box of the grid's nodes alone. It samples the field up to five cells beyond them. */
    public BoxTets meshBox(IndexBox nodes) {
        for (int axis = 0; axis < 3; axis++) {
            if (nodes.min(axis) < 0 || nodes.min(axis) > nodes.max(axis) || nodes.max(axis) > grid.cells(axis)) {
                throw new BadInputException("a grid of " + grid + " does not have the nodes " + nodes);
            }
        }
        LatticeLayout layout = new LatticeLayout(grid, nodes, lattice, stuffing, OptionalDouble.empty());
        layout.requireNodeIds();
        return cut(layout, new PeriodicSeams(grid)).meshWithIds(job);
    }

    private void requireIndexable(LatticeLayout layout) {
        // A surface that crosses one edge of the grid cuts about a cell's worth of tets.
        int perCell = 4 * layout.tables.kinds.length;
        MeshSize.estimate(sampler, perCell, perCell / 4);
    }

    private JoinedTiles cut(LatticeLayout layout, PeriodicSeams seams) {
        return new JoinedTiles(layout, walk(layout, "cutting tets", () -> newCutter(layout, seams)::cut));
    }

    private TileCutter newCutter(LatticeLayout layout, PeriodicSeams seams) {
        return new TileCutter(layout, sampler, interpolation, seams);
    }

    /** Runs a task on each tile that may hold tets. */
    private List<CutTile> walk(LatticeLayout layout, String stage, Supplier<TileTask> tasks) {
        if (layout.tiling.window().cells().count() == 0) {
            return List.of();
        }
        TileWalk.Outcome<CutTile> outcome =
                new TileWalk<CutTile>(sampler, layout.tiling, layout.halo).run(job, stage, () -> tasks.get()::run);
        List<Tile> decided = new ArrayList<>();
        outcome.inside().forEach(box -> layout.tiling.forEachTile(box, decided::add));
        for (IndexBox box : layout.isPeriodic() ? outcome.outside() : List.<IndexBox>of()) {
            layout.tiling.forEachTile(box, tile -> {
                if (layout.wrapsAround(tile)) {
                    decided.add(tile);
                }
            });
        }
        @Nullable CutTile[] filled = new CutTile[decided.size()];
        job.forEach("filling the inside", filled.length, tasks, (task, index) -> {
            Tile tile = decided.get(index);
            filled[index] = task.run(tile, layout.wrapsAround(tile) ? sampler.tape() : null);
        });
        List<CutTile> tiles = new ArrayList<>(outcome.visited());
        Arrays.stream(filled).filter(Objects::nonNull).forEach(tiles::add);
        return tiles;
    }
}
