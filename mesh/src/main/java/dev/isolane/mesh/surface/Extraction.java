package dev.isolane.mesh.surface;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.MeshSize;
import dev.isolane.mesh.sampling.internal.Tiling;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The steps from a solid to its surface.
 *
 * <p>Plain cells go from the sampler straight into arrays of the exact size. Every other cell, one that an option or a
 * sample on the level touches, goes through a {@link Patch}, where nodes can still merge.
 */
final class Extraction {
    /** Each crossing brings about two triangles. */
    private static final int CORNERS_PER_CROSSING = 6;

    private final GridSampler sampler;
    private final SurfaceOptions options;
    private final Job job;

    Extraction(GridSampler sampler, SurfaceOptions options, Job job) {
        this.sampler = sampler;
        this.options = options;
        this.job = job;
    }

    Mesh whole() {
        IndexBox window = IndexBox.of(sampler.grid());
        if (window.cells().count() == 0) {
            return Mesh.of(new double[0], ElementType.TRIANGLE, new int[0]);
        }
        MeshSize.estimate(sampler, 0, CORNERS_PER_CROSSING);
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), options, job);
        LevelSamples.resolve(tiles, sampler, job);
        Patch patch = tracePatches(tiles.all());
        new Merger(patch, options.snap(), job).mergeAround(patch::isOnSeam);
        return assemble(tiles, patch);
    }

    private Patch tracePatches(List<SignTile> tiles) {
        List<SignTile> special = tiles.stream()
                .filter(tile -> PatchTracer.hasWork(tile, options, sampler.grid()))
                .toList();
        List<Patch> patches = new ArrayList<>(Collections.nCopies(special.size(), newPatch()));
        job.forEach("tracing", special.size(), () -> new PatchTracer(sampler, options), (tracer, index) -> {
            Patch patch = tracer.trace(special.get(index));
            // Samples inside a tile touch only its own cells, so their merges can run in parallel.
            new Merger(patch, options.snap(), job).mergeAround(sample -> !patch.isOnSeam(sample));
            patches.set(index, patch.compacted());
        });
        Patch joined = newPatch();
        for (int index = 0; index < patches.size(); index++) {
            job.checkCancelled("joining");
            joined.append(patches.set(index, joined));
        }
        return joined;
    }

    private Patch newPatch() {
        return new Patch(sampler.grid());
    }

    private Mesh assemble(SignTiles tiles, Patch patch) {
        Assembly assembly = new Assembly(sampler.geometry(), tiles, patch);
        Mesh mesh = assembly.fill(job);
        return options.normals() ? new Normals(sampler, job).attachTo(mesh, assembly.capNodes()) : mesh;
    }
}
