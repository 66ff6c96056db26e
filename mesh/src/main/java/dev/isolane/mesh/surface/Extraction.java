package dev.isolane.mesh.surface;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.internal.surface.Assembly;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.Normals;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.plain.PlainAssembly;
import dev.isolane.mesh.internal.surface.plain.PlainMerger;
import dev.isolane.mesh.internal.surface.signs.LevelSamples;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.mesh.internal.surface.traced.Fragment;
import dev.isolane.mesh.internal.surface.traced.FragmentAssembly;
import dev.isolane.mesh.internal.surface.traced.FragmentTracer;
import dev.isolane.mesh.internal.surface.traced.Merger;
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
 * size. The other options need values and places for that, and trace the cells into a {@link Fragment} first.
 */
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
        if (recipe.isPlain()) {
            PlainMerger.merge(onLevel, job);
            return fill(PlainAssembly.of(sampler.geometry(), tiles, job));
        }
        // Samples inside a tile touch only its own cells, so their merges can run in parallel.
        Fragment fragment = traceFragments(tiles, own -> merger(own).mergeAround(sample -> !own.isOnSeam(sample)));
        merger(fragment).mergeAround(fragment::isOnSeam);
        return fill(new FragmentAssembly(sampler.geometry(), fragment));
    }

    /** Meshes the cells between a box of nodes alone. Nothing merges, so a cell comes out the same in any box. */
    Mesh within(IndexBox window) {
        return fill(unmerged(window));
    }

    /** Returns the same with global ids. */
    Mesh withIds(IndexBox window) {
        NodeKey.requireIds(sampler.grid());
        Assembly assembly = unmerged(window);
        return fill(assembly).withNodeData(GridMesher.GLOBAL_ID, DataArray.of(1, assembly.nodeIds()));
    }

    private Assembly unmerged(IndexBox window) {
        SignTiles tiles = SignTiles.sample(sampler, new Tiling(window), recipe, /* merging= */ false, job);
        return recipe.isPlain()
                ? PlainAssembly.of(sampler.geometry(), tiles, job)
                : new FragmentAssembly(sampler.geometry(), traceFragments(tiles, own -> {}));
    }

    private Merger merger(Fragment fragment) {
        return new Merger(fragment, recipe.snap(), job);
    }

    private Fragment traceFragments(SignTiles tiles, Consumer<Fragment> afterTracing) {
        List<SignTile> all = tiles.all();
        Fragment joined = new Fragment(sampler.grid());
        List<Fragment> fragments = new ArrayList<>(Collections.nCopies(all.size(), joined));
        job.forEach("tracing", all.size(), () -> new FragmentTracer(sampler, recipe), (tracer, index) -> {
            Fragment fragment = tracer.trace(all.get(index));
            afterTracing.accept(fragment);
            fragments.set(index, fragment.compacted());
        });
        joined.reserveFor(fragments);
        for (int index = 0; index < fragments.size(); index++) {
            job.checkCancelled("joining");
            joined.append(fragments.get(index));
            // Frees the tile's fragment.
            fragments.set(index, joined);
        }
        return joined;
    }

    private Mesh fill(Assembly assembly) {
        Mesh mesh = assembly.fill(job);
        return normals == null ? mesh : normals.attachTo(mesh, assembly.capNodes());
    }
}
