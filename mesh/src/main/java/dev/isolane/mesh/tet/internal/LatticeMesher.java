package dev.isolane.mesh.tet.internal;

import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.MeshSize;
import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.mesh.sampling.internal.TileWalk;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Meshes a solid on a lattice: cuts and counts the tiles, and then has them fill arrays of the exact size. */
public final class LatticeMesher {
    private static final String STAGE = "cutting tets";

    private final Grid grid;
    private final Lattice lattice;
    private final Stuffing stuffing;
    private final Job job;
    private final GridSampler sampler;

    public LatticeMesher(Grid grid, Lattice lattice, Stuffing stuffing, Job job) {
        this.grid = grid;
        this.lattice = lattice;
        this.stuffing = stuffing;
        this.job = job;
        this.sampler = new GridSampler(grid, stuffing.solid(), job.execution());
    }

    public Mesh mesh() {
        Layout layout = new Layout(grid, IndexBox.of(grid), lattice, stuffing);
        MeshSize.estimate(sampler, 4 * layout.tables.kinds.length, 0);
        return new Assembly(layout, cutTiles(layout)).mesh(job);
    }

    private List<CutTile> cutTiles(Layout layout) {
        if (grid.cells(0) == 0 || grid.cells(1) == 0 || grid.cells(2) == 0) {
            return List.of();
        }
        TileWalk.Outcome<CutTile> outcome = new TileWalk<CutTile>(sampler, layout.tiling, layout.halo)
                .run(job, STAGE, () -> newCutter(layout)::cut);
        List<Tile> inside = new ArrayList<>();
        outcome.inside().forEach(box -> layout.tiling.forEachTile(box, inside::add));
        CutTile[] filled = new CutTile[inside.size()];
        job.forEach(
                "filling the inside",
                filled.length,
                () -> newCutter(layout),
                (cutter, index) -> filled[index] = Objects.requireNonNull(cutter.cut(inside.get(index), null)));
        List<CutTile> tiles = new ArrayList<>(outcome.visited());
        tiles.addAll(Arrays.asList(filled));
        return tiles;
    }

    private TileCutter newCutter(Layout layout) {
        return new TileCutter(layout, sampler, stuffing.interpolator());
    }
}
