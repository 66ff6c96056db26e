package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import java.util.Optional;

/** A mesh file, as the signed distance to it. */
record PartSource(Path path, Part part, Field field) implements Source {
    static PartSource read(Path path, Context context) {
        Mesh mesh = context.readMesh(path);
        Part part;
        try {
            part = Part.of(mesh, context.execution());
        } catch (BadInputException fault) {
            throw new BadInputException(path + ": " + fault.getMessage(), fault);
        }
        if (!part.isClosed()) {
            context.warn(path + " is not closed: its winding number decides what is inside");
        }
        return new PartSource(path, part, part.field());
    }

    @Override
    public Field fieldNear(double level) {
        return part.fieldNear(level);
    }

    @Override
    public Grid grid(Optional<Bounds> bounds, Optional<Vec3> cell) {
        Vec3 sides = cell.orElseThrow(() -> new BadInputException(path + ": a part needs a --cell; its sides are "
                + Figures.of(part.bounds().extent())));
        return bounds.map(box -> Grid.of(box, sides)).orElseGet(() -> part.grid(sides));
    }

    @Override
    public double defaultLevel() {
        return 0;
    }

    @Override
    public boolean isAboveByDefault() {
        return false;
    }

    @Override
    public void warnOfSurprises(Solid solid, Grid grid, Context context) {
        Vec3 below = part.bounds().min().minus(grid.bounds().min());
        Vec3 beyond = grid.bounds().max().minus(part.bounds().max());
        double margin = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            margin = Math.min(margin, Math.min(below.get(axis), beyond.get(axis)));
        }
        if (margin > 0 && solid.level() > margin) {
            context.warn("the level " + Figures.of(solid.level()) + " grows " + path + " past the bounds, which leave "
                    + Figures.of(margin) + " around it; give wider --bounds");
        }
    }
}
