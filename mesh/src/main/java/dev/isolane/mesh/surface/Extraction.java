package dev.isolane.mesh.surface;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.MeshSize;
import dev.isolane.mesh.sampling.internal.Tiling;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable Normals normals;

    Extraction(GridSampler sampler, SurfaceOptions options, Job job) {
        this.sampler = sampler;
        this.options = options;
        this.job = job;
        this.normals = options.normals() ? new Normals(sampler, job) : null;
    }

    Mesh whole() {
        IndexBox window = IndexBox.of(sampler.grid());
        if (window.cells().count() == 0) {
            return Mesh.of(new double[0], ElementType.TRIANGLE, new int[0]);
        }
        MeshSize.estimate(sampler, 0, CORNERS_PER_CROSSING);
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), options, job);
        LevelSamples.resolve(tiles, sampler, job);
        // Samples inside a tile touch only its own cells, so their merges can run in parallel.
        Patch patch = tracePatches(tiles, own -> merger(own).mergeAround(sample -> !own.isOnSeam(sample)));
        merger(patch).mergeAround(patch::isOnSeam);
        return fill(new Assembly(sampler.geometry(), tiles, patch, job));
    }

    /** Meshes the cells between a box of nodes alone. Nothing merges, so a cell comes out the same in any box. */
    Mesh part(IndexBox window) {
        return fill(unmerged(window));
    }

    /** Returns a {@link #part} with global ids. */
    Mesh piece(IndexBox window) {
        NodeKey.requireIds(sampler.grid());
        Assembly assembly = unmerged(window);
        return fill(assembly).withNodeData(GridMesher.GLOBAL_ID, DataArray.of(1, assembly.nodeIds()));
    }

    private Assembly unmerged(IndexBox window) {
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), options, job);
        tiles.all().forEach(signs -> signs.onLevel = null);
        return new Assembly(sampler.geometry(), tiles, tracePatches(tiles, own -> {}), job);
    }

    private Merger merger(Patch patch) {
        return new Merger(patch, options.snap(), job);
    }

    private Patch tracePatches(SignTiles tiles, Consumer<Patch> afterTracing) {
        List<SignTile> special = tiles.all().stream()
                .filter(tile -> PatchTracer.hasWork(tile, options, sampler.grid()))
                .toList();
        Patch joined = new Patch(sampler.grid());
        List<Patch> patches = new ArrayList<>(Collections.nCopies(special.size(), joined));
        job.forEach("tracing", special.size(), () -> new PatchTracer(sampler, options), (tracer, index) -> {
            Patch patch = tracer.trace(special.get(index));
            afterTracing.accept(patch);
            patches.set(index, patch.compacted());
        });
        joined.reserveFor(patches);
        for (int index = 0; index < patches.size(); index++) {
            job.checkCancelled("joining");
            joined.append(patches.get(index));
            // Frees the tile's patch.
            patches.set(index, joined);
        }
        return joined;
    }

    private Mesh fill(Assembly assembly) {
        Mesh mesh = assembly.fill(job);
        return normals == null ? mesh : normals.attachTo(mesh, assembly.capNodes());
    }
}
