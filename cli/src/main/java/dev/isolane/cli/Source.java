package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import java.util.Optional;

/** What a SOURCE argument stands for. Each kind has its own defaults and its own warnings. */
interface Source {
    Field field();

    /** Returns a field that gives the same mesh at this level, and may be faster. */
    default Field fieldNear(double level) {
        return field();
    }

    /** Returns the cell size that needs no --cell, if there is one. */
    default Optional<Vec3> ownCell() {
        return Optional.empty();
    }

    /** Returns the grid for the given --bounds and --cell, or refuses if the source cannot do without one of them. */
    Grid grid(Optional<Bounds> bounds, Optional<Vec3> cell);

    /** Returns the level to use without --level, or refuses if there is none. */
    double defaultLevel();

    /** Tells whether the solid lies above the level when --inside is not given. */
    boolean isAboveByDefault();

    /** Warns of what would make the mesh of this solid differ from what the user expects. */
    void warnOfSurprises(Solid solid, Grid grid, Context context);
}
