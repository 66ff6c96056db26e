package dev.isolane.mesh.surface;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.internal.surface.NodeIds;
import dev.isolane.mesh.internal.surface.Normals;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.cells.Assembly;
import dev.isolane.mesh.internal.surface.cells.SignMerger;
import dev.isolane.mesh.internal.surface.cells.SpecialCells;
import dev.isolane.mesh.internal.surface.cells.Triangles;
import dev.isolane.mesh.internal.surface.merging.PlaceMerging;
import dev.isolane.mesh.internal.surface.signs.LevelSamples;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.run.internal.Job;
import org.jspecify.annotations.Nullable;

/** The steps from a solid to its surface. */
final class Extraction {
    /** Each crossing brings about two triangles. */
    private static final int CORNERS_PER_CROSSING = 6;

    private final GridSampler sampler;
    private final Recipe recipe;
    private final Job job;
    private final @Nullable Normals normals;

    Extraction(GridSampler sampler, Recipe recipe, Job job) {
        this.sampler = sampler;
        this.recipe = recipe;
        this.job = job;
        this.normals = recipe.normals() ? new Normals(sampler, job) : null;
    }

    Mesh whole() {
        IndexBox window = IndexBox.of(sampler.grid());
        if (window.cells().count() == 0) {
            return Mesh.of(new double[0], ElementType.TRIANGLE, new int[0]);
        }
        MeshSize.estimate(sampler, 0, CORNERS_PER_CROSSING);
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), recipe, /* merging= */ true, job);
        LevelSamples onLevel = LevelSamples.resolve(tiles, sampler, job);
        if (recipe.interpolation() == Interpolation.MIDPOINT) {
            return fill(assemble(tiles));
        }
        if (recipe.snap() == 0 && SignMerger.canDecide(tiles, recipe.method())) {
            SignMerger.merge(onLevel, job);
            return fill(assemble(tiles));
        }
        Assembly assembly = assemble(tiles);
        return finish(PlaceMerging.fill(assembly, recipe, job), assembly);
    }

    /** Meshes the cells between a box of nodes alone. Nothing merges, so a cell comes out the same in any box. */
    Mesh within(IndexBox window) {
        return fill(unmerged(window));
    }

    /** Returns the same with global ids. */
    Mesh withIds(IndexBox window) {
        NodeIds.requireRoom(sampler.grid());
        Assembly assembly = unmerged(window);
        return fill(assembly).withNodeData(GridMesher.GLOBAL_ID, DataArray.of(1, assembly.nodeIds()));
    }

    private Assembly unmerged(IndexBox window) {
        return assemble(SignTiles.sample(sampler, new Tiling(window), recipe, /* merging= */ false, job));
    }

    private Assembly assemble(SignTiles tiles) {
        SpecialCells.mendAll(tiles, sampler, recipe, job);
        return new Assembly(sampler.geometry(), tiles);
    }

    private Mesh fill(Assembly assembly) {
        return finish(assembly.fill(recipe.mixed(), job), assembly);
    }

    private Mesh finish(Triangles triangles, Assembly assembly) {
        Mesh mesh = triangles.toMesh(job);
        if (normals == null) {
            return mesh;
        }
        return mesh.withNodeData(
                "normal", normals.find(triangles.coordinates, triangles.connectivity, assembly.capNodes()));
    }
}
