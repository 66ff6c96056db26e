package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Tape;
import dev.isolane.field.internal.Trace;
import java.util.List;

/**
 * Tells whether a solid is a scan that is sampled more coarsely than its voxels. A line between such distant samples
 * misses where the scan passes the level, and inflates bone by 11 to 18%, so meshers then find exact crossings.
 *
 * <p>The scan may be part of a formula, such as one that clips, moves or scales it. A mipmapped scan does not count,
 * since it is smoothed to suit any spacing.
 */
public final class Coarsening {
    /** A cell is one voxel up to this many, since files round a voxel's size to a few digits. */
    private static final double ONE_VOXEL = 1.001;

    private Coarsening() {}

    /** Tells whether a side of the grid's cells passes more than one voxel of a scan in the solid's field. */
    public static boolean skipsVoxels(Solid solid, Grid grid) {
        Vec3 centre = grid.position(grid.cells(0) / 2.0, grid.cells(1) / 2.0, grid.cells(2) / 2.0);
        List<Vec3> sides =
                List.of(grid.frame().stepI(), grid.frame().stepJ(), grid.frame().stepK());
        return skipsVoxels(solid, centre, sides, grid.spacing());
    }

    /** The same for cubic cells of one size around a point. */
    public static boolean skipsVoxels(Solid solid, Vec3 centre, double size) {
        List<Vec3> sides = List.of(new Vec3(size, 0, 0), new Vec3(0, size, 0), new Vec3(0, 0, size));
        return skipsVoxels(solid, centre, sides, size);
    }

    private static boolean skipsVoxels(Solid solid, Vec3 corner, List<Vec3> sides, double spacing) {
        Expr field = Insides.expr(solid.field());
        if (!field.readsScan()) {
            return false;
        }
        Tape tape = Tape.of(List.of(field), spacing);
        Trace atCorner = trace(tape, corner);
        for (Vec3 side : sides) {
            // Where a repeated scan starts anew, the step to one side jumps, so the shorter one counts.
            double voxels = Math.min(
                    atCorner.voxelsTo(trace(tape, corner.plus(side))),
                    atCorner.voxelsTo(trace(tape, corner.minus(side))));
            if (voxels > ONE_VOXEL) {
                return true;
            }
        }
        return false;
    }

    private static Trace trace(Tape tape, Vec3 point) {
        return tape.trace(new Range[] {Range.of(point.x()), Range.of(point.y()), Range.of(point.z())});
    }
}
