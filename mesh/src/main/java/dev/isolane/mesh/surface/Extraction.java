package dev.isolane.mesh.surface;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a solid to its surface.
 *
 * <p>With plain options, signs alone decide the triangles, which go from a table straight into arrays of the exact
 * size. The other options need values and places for that, and trace the cells into a {@link Patch} first.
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
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), options, /* merging= */ true, job);
        LevelSamples onLevel = LevelSamples.resolve(tiles, sampler, job);
        if (options.isPlain()) {
            PlainMerger.merge(onLevel, this::newCellTriangles, job);
            return fill(plainAssembly(tiles));
        }
        // Samples inside a tile touch only its own cells, so their merges can run in parallel.
        Patch patch = tracePatches(tiles, own -> merger(own).mergeAround(sample -> !own.isOnSeam(sample)));
        merger(patch).mergeAround(patch::isOnSeam);
        return fill(new PatchAssembly(sampler.geometry(), patch));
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
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), options, /* merging= */ false, job);
        return options.isPlain()
                ? plainAssembly(tiles)
                : new PatchAssembly(sampler.geometry(), tracePatches(tiles, own -> {}));
    }

    private Assembly plainAssembly(SignTiles tiles) {
        List<SignTile> special = new ArrayList<>();
        for (SignTile signs : tiles.all()) {
            if (signs.onLevel != null || (options.cap() && Caps.touchesBounds(signs.tile, sampler.grid()))) {
                special.add(signs);
            }
        }
        job.forEach(
                Job.UNREPORTED,
                special.size(),
                () -> new SpecialCells(newCellTriangles()),
                (cells, index) -> cells.mend(special.get(index)));
        return new PlainAssembly(sampler.geometry(), tiles);
    }

    private CellTriangles newCellTriangles() {
        return new CellTriangles(sampler.grid(), options.cap());
    }

    private Merger merger(Patch patch) {
        return new Merger(patch, options.snap(), job);
    }

    private Patch tracePatches(SignTiles tiles, Consumer<Patch> afterTracing) {
        List<SignTile> all = tiles.all();
        Patch joined = new Patch(sampler.grid());
        List<Patch> patches = new ArrayList<>(Collections.nCopies(all.size(), joined));
        job.forEach("tracing", all.size(), () -> new PatchTracer(sampler, options), (tracer, index) -> {
            Patch patch = tracer.trace(all.get(index));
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
