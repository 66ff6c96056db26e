package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.cells.Assembly;
import dev.isolane.mesh.internal.surface.cells.Triangles;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a surface whose merges depend on where its nodes lie. It is first written unmerged, then merged in place, and then
 * copied without what has collapsed.
 */
public final class PlaceMerging {
    /** Tiles whose indices are odd and even alike never touch, so those of one such class can merge at the same time. */
    private static final int CLASSES = 8;

    private final RawSurface surface;
    private final Recipe recipe;
    private final Job job;

    private PlaceMerging(RawSurface surface, Recipe recipe, Job job) {
        this.surface = surface;
        this.recipe = recipe;
        this.job = job;
    }

    /** Also brings the tiles' nodes up to date. */
    public static Triangles fill(Assembly assembly, Recipe recipe, Job job) {
        RawSurface surface = new RawSurface(assembly, recipe, job);
        new PlaceMerging(surface, recipe, job).merge();
        return new Compaction(surface, assembly).run(job);
    }

    private void merge() {
        List<RawSurface.Part> atSamples = new ArrayList<>(surface.parts);
        atSamples.removeIf(part -> part.signs.onLevel == null && !part.signs.hasUnmarkedRoot);
        // A merge that another tile's nodes block often succeeds once they have merged.
        mergeIn(atSamples, Merger.Target.SAMPLE);
        mergeIn(atSamples, Merger.Target.SAMPLE);
        if (recipe.snap() > 0) {
            mergeIn(surface.parts, Merger.Target.NEAREST_CROSSING);
        }
    }

    private void mergeIn(List<RawSurface.Part> parts, Merger.Target target) {
        for (int chosen = 0; chosen < CLASSES; chosen++) {
            List<RawSurface.Part> apart = new ArrayList<>();
            for (RawSurface.Part part : parts) {
                if (classOf(part.signs.tile) == chosen) {
                    apart.add(part);
                }
            }
            job.forEach(
                    Job.UNREPORTED,
                    apart.size(),
                    () -> new Merger(surface, recipe, target),
                    (merger, index) -> merger.mergeIn(apart.get(index), job));
            if (target == Merger.Target.NEAREST_CROSSING) {
                job.advance("snapping", (chosen + 1.0) / CLASSES);
            }
        }
    }

    private static int classOf(Tile tile) {
        int parities = 0;
        for (int axis = 0; axis < 3; axis++) {
            parities |= (IndexBox.index(tile.key, axis) & 1) << axis;
        }
        return parities;
    }
}
