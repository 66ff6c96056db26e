package dev.isolane.cli;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a mesher is to mesh. The grid and the solid are resolved when first asked for, so a command that needs no grid
 * or no level does not demand their flags.
 */
final class Model {
    private final SourceOptions options;
    private final Source source;
    private @Nullable Grid grid;
    private @Nullable Solid solid;

    Model(SourceOptions options, Context context) {
        this.options = options;
        this.source = options.open(context);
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

    Grid grid() {
        if (grid == null) {
            grid = options.grid(source);
        }
        return grid;
    }

    Solid solid() {
        if (solid == null) {
            solid = options.solid(source);
        }
        return solid;
    }

    /** Returns the spacing that formulas knew as {@code h}, or 0 if no grid was used. */
    double spacing() {
        return grid == null ? 0 : grid.spacing();
    }

    /** Warns about the solid on another grid, for a command that has not used this model's own. */
    void warnOfSurprisesOn(Grid other, Context context) {
        if (grid == null) {
            source.warnOfSurprises(solid(), other, context);
        }
    }

    /** Warns about the grid and the solid, if both were used. */
    void warnOfSurprises(Context context) {
        if (grid != null && solid != null) {
            source.warnOfSurprises(solid, grid, context);
        }
    }
}
