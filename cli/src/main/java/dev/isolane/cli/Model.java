package dev.isolane.cli;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.internal.sampling.LostParts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a mesher is to mesh. The grid and the solid are resolved when first asked for, so a command that needs no grid
 * or no level does not demand their flags.
 */
final class Model {
    private final SourceOptions options;
    private final Source source;
    private final Optional<PartSource> container;
    private @Nullable Grid grid;
    private @Nullable Double level;
    private boolean onBackground;
    private @Nullable Solid solid;

    Model(SourceOptions options, Context context) {
        this.options = options;
        this.source = options.open(context);
        this.container = options.within().map(path -> PartSource.read(path, context));
    }

    SourceOptions options() {
        return options;
    }

    Source source() {
        return source;
    }

    Optional<Volume> volume() {
        return source.field() instanceof Volume volume ? Optional.of(volume) : Optional.empty();
    }

    /** Returns the part of --within. */
    Optional<Part> container() {
        return container.map(PartSource::part);
    }

    Grid grid() {
        if (grid == null) {
            grid = container.isPresent()
                    ? container.get().grid(options.bounds(), options.cell().or(source::ownCell))
                    : source.grid(options.bounds(), options.cell());
        }
        return grid;
    }

    /** Lets a grid like a background mesh stand in for it, so that --within and --fraction know its box and spacing. */
    void standIn(Grid likeBackground) {
        grid = likeBackground;
        onBackground = true;
    }

    Solid solid() {
        if (solid == null) {
            Solid own = uncontained();
            solid = container().map(part -> part.filledWith(own, grid())).orElse(own);
        }
        return solid;
    }

    private Solid uncontained() {
        double chosen = level == null ? options.level(source) : level;
        // A graded background has edges that reach far from the level.
        Field field = onBackground ? source.field() : source.fieldNear(chosen);
        return options.isAbove(source) ? field.above(chosen) : field.below(chosen);
    }

    /** Replaces the level of the flags, for the search of --fraction. */
    void moveTo(double newLevel) {
        level = newLevel;
        solid = null;
    }

    /** Takes a solid from that search. Without a part just its level, for which the source may have a faster field. */
    void tryOut(Solid trial) {
        if (container.isPresent()) {
            solid = trial;
        } else {
            moveTo(trial.level());
        }
    }

    /** Returns the spacing that formulas knew as {@code h}, or 0 if no grid was used. */
    double spacing() {
        return grid == null || onBackground ? 0 : grid.spacing();
    }

    /** Warns about the solid on another grid, for a command that has not used this model's own. */
    void warnOfSurprisesOn(Grid other, Context context) {
        if (grid == null) {
            source.warnOfSurprises(uncontained(), other, context);
        }
    }

    /** Warns if a mesh on the grid evidently lacks a thin part. A scan has no thin parts that --sharp would keep. */
    void warnOf(LostParts lost, Context context) {
        if (grid != null && !onBackground && volume().isEmpty()) {
            lost.find(solid(), grid, context.execution())
                    .ifPresent(point -> context.warn("the mesh lacks a part that is thinner than a cell, at "
                            + Figures.of(point) + "; give a smaller --cell, or use tet or surface with --sharp"));
        }
    }

    /** Warns about the grid and the solid, if both were used. */
    void warnOfSurprises(Context context) {
        if (grid != null && !onBackground && (solid != null || level != null)) {
            source.warnOfSurprises(uncontained(), grid, context);
        }
    }
}
