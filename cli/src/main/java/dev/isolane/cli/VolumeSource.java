package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Interval;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import java.util.Optional;

/** A scan from a file or a folder. */
record VolumeSource(Path path, Volume volume) implements Source {
    private static final int PROBES_PER_AXIS = 16;

    @Override
    public Field field() {
        return volume;
    }

    @Override
    public Optional<Vec3> ownCell() {
        return Optional.of(voxelSize());
    }

    @Override
    public Grid grid(Optional<Bounds> bounds, Optional<Vec3> cell) {
        if (bounds.isPresent()) {
            return Grid.of(bounds.get(), cell.orElseGet(this::voxelSize));
        }
        return cell.map(volume.grid()::resampled).orElse(volume.grid());
    }

    /** Returns the voxel's sides where they run along x, y and z, and else the shortest for all three. */
    private Vec3 voxelSize() {
        Frame frame = volume.grid().frame();
        Vec3 sides = new Vec3(
                frame.stepI().length(), frame.stepJ().length(), frame.stepK().length());
        double shortest = Math.min(sides.x(), Math.min(sides.y(), sides.z()));
        return frame.isAxisAligned() ? sides : new Vec3(shortest, shortest, shortest);
    }

    @Override
    public double defaultLevel() {
        throw new BadInputException(
                path + ": a volume needs a --level or a --fraction; its values run from " + Figures.of(volume.range()));
    }

    @Override
    public boolean isAboveByDefault() {
        return true;
    }

    @Override
    public void warnOfSurprises(Solid solid, Grid grid, Context context) {
        if (solid.field().equals(volume) && !probesStraddle(solid.level())) {
            warnIfAtAnEnd(solid.level(), context);
        }
        if (grid.cells(0) == 0 || grid.cells(1) == 0 || grid.cells(2) == 0) {
            context.warn(path + " is a single slice, with no cells between its samples; 'isolane voxel' can mesh it");
        }
        // On the volume's own grid, because the space around it is NaN by design.
        NanWarning.check(path.toString(), volume, volume.grid(), context);
    }

    /** Spares most runs the pass over the whole volume that its range takes. */
    private boolean probesStraddle(double level) {
        Grid grid = volume.grid();
        boolean below = false;
        boolean above = false;
        for (int k = 0; k < grid.nodes(2); k += stride(2)) {
            for (int j = 0; j < grid.nodes(1); j += stride(1)) {
                for (int i = 0; i < grid.nodes(0); i += stride(0)) {
                    double value = volume.sample(i, j, k);
                    below |= value < level;
                    above |= value > level;
                }
            }
        }
        return below && above;
    }

    private int stride(int axis) {
        return volume.grid().nodes(axis) / PROBES_PER_AXIS + 1;
    }

    private void warnIfAtAnEnd(double level, Context context) {
        Interval range = volume.range();
        if (range.low() <= range.high() && (level <= range.low() || level >= range.high())) {
            double middle = range.low() / 2 + range.high() / 2;
            String advice = range.low() < range.high() ? "; a mask wants the middle, " + Figures.of(middle) : "";
            context.warn("the level " + Figures.of(level) + " is at or past an end of the values in " + path + ", "
                    + Figures.of(range) + advice);
        }
    }
}
