package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Looks for evidence that a mesh lacks a part of its solid that is too thin for the grid. Evidence is always a point at
 * which the field was sampled, so a solid that is empty or that the bounds cut gives none. Not every loss is found.
 */
public final class LostParts {
    static final String STAGE = "looking for thin parts";

    /** Meshers round edges and tips off by up to this many cells. */
    private static final int ROUNDED_CELLS = 2;

    private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

    /** Takes the mesh, or one slab of it after the other. */
    public void add(Mesh mesh) {
        double[] xyz = mesh.coordinates();
        for (int first = 0; first < xyz.length; first += 3) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], xyz[first + axis]);
                high[axis] = Math.max(high[axis], xyz[first + axis]);
            }
        }
    }

    /** Returns a point in or beside a lost part. The grid's axes must be x, y and z. */
    public Optional<Vec3> find(Solid solid, Grid grid, Execution execution) {
        Field excess = solid.excess();
        Probe probe = new WorldSampler(solid, grid.spacing(), execution).newProbe();
        try (Job job = Job.start(execution)) {
            SurfaceSearch search = new SurfaceSearch(excess, probe, grid.spacing(), job);
            if (low[0] > high[0]) {
                return search.pointIn(grid.bounds());
            }
            Bounds reached = reached(grid);
            for (Bounds slab : slabsAround(reached, grid.bounds())) {
                Optional<Vec3> found = search.pointIn(slab);
                if (found.isPresent()) {
                    return found;
                }
            }
            return SkippedWalls.pointIn(reached, grid, probe, job);
        }
    }

    /** Returns the mesh's box, with room for what is rounded off, as far as it lies in the grid. */
    private Bounds reached(Grid grid) {
        Bounds all = grid.bounds();
        double margin = ROUNDED_CELLS * grid.spacing();
        Bounds reached = all;
        for (int axis = 0; axis < 3; axis++) {
            double from = Math.max(all.min().get(axis), low[axis] - margin);
            double to = Math.min(all.max().get(axis), high[axis] + margin);
            reached = SurfaceSearch.between(reached, axis, from, to);
        }
        return reached;
    }

    /** Returns what lies beyond each side of an inner box. */
    private static List<Bounds> slabsAround(Bounds inner, Bounds all) {
        List<Bounds> slabs = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (all.min().get(axis) < inner.min().get(axis)) {
                slabs.add(SurfaceSearch.between(
                        all, axis, all.min().get(axis), inner.min().get(axis)));
            }
            if (inner.max().get(axis) < all.max().get(axis)) {
                slabs.add(SurfaceSearch.between(
                        all, axis, inner.max().get(axis), all.max().get(axis)));
            }
        }
        return slabs;
    }
}
