package dev.isolane.mesh.fraction;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Meshes a field at the level where the mesh fills a given share of a grid's box, or of a part, within 0.5% of that share.
 *
 * <p>It is the mesh that is measured, so this holds for any mesher and cell size. A search usually makes two to five
 * meshes. The mesher must return volume elements or a closed surface. Instances are immutable and thread-safe.
 */
public final class VolumeFraction {
    private final double share;
    private final Grid grid;
    private final @Nullable Part part;
    private final OptionalDouble whole;
    private final Execution execution;

    private VolumeFraction(double share, Grid grid, @Nullable Part part, OptionalDouble whole, Execution execution) {
        this.share = share;
        this.grid = grid;
        this.part = part;
        this.whole = whole;
        this.execution = execution;
    }

    /** Asks for a share, above 0 and at most 1, of the box of the mesher's grid. */
    public static VolumeFraction of(double share, Grid grid) {
        if (!(share > 0 && share <= 1)) {
            throw new BadInputException("the fraction must be above 0 and at most 1, not " + share);
        }
        return new VolumeFraction(share, grid, null, OptionalDouble.empty(), Execution.allCores());
    }

    /** Meshes only what lies in a part. The share is then one of the part, as far as it lies in the grid's box. */
    public VolumeFraction within(Part container) {
        return new VolumeFraction(share, grid, container, whole, execution);
    }

    /** Takes the share of this volume, for a mesher that fills other than the grid's box: a scan's own voxels, say. */
    public VolumeFraction whole(double volume) {
        OptionalDouble given = OptionalDouble.of(Require.positive("the whole volume", volume));
        return new VolumeFraction(share, grid, part, given, execution);
    }

    /** Sets the threads for sampling and measuring. The mesher keeps its own. */
    public VolumeFraction execution(Execution chosen) {
        return new VolumeFraction(share, grid, part, whole, chosen);
    }

    /**
     * Meshes the solid below the level that is found.
     *
     * @throws BadInputException with the nearest shares that there are, if no level reaches the wanted one
     */
    public FractionResult meshBelow(Field field, Function<Solid, Mesh> mesher) {
        return search(field, false, mesher);
    }

    /** Like {@link #meshBelow}, for the solid above the level. */
    public FractionResult meshAbove(Field field, Function<Solid, Mesh> mesher) {
        return search(field, true, mesher);
    }

    private FractionResult search(Field field, boolean above, Function<Solid, Mesh> mesher) {
        double volume = whole.orElseGet(this::wholeVolume);
        if (!(volume > 0)) {
            throw new BadInputException("no level reaches a fraction of nothing: "
                    + (part == null ? "the grid is flat" : "the part lies outside the bounds"));
        }
        Quantiles heights;
        try (Job job = Job.start(execution)) {
            Field region = part == null ? Field.constant(0) : part.fieldNear(0);
            heights = Quantiles.of(above ? field.negate() : field, region, grid, job);
        }
        LevelSearch search = new LevelSearch(share, heights, above ? -1 : 1, level -> {
            Solid unbounded = above ? field.above(level) : field.below(level);
            Solid solid = part == null ? unbounded : part.filledWith(unbounded, grid);
            Mesh mesh = mesher.apply(solid);
            return new FractionResult(level, FilledVolume.of(mesh, execution) / volume, solid, mesh);
        });
        return search.run();
    }

    private double wholeVolume() {
        if (part == null) {
            return Math.abs(grid.frame().determinant()) * grid.cells(0) * grid.cells(1) * grid.cells(2);
        }
        return part.volumeIn(grid);
    }
}
