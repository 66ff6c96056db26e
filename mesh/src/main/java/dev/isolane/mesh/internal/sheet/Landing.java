package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a point on several sheets at once, by the shortest steps of Newton's method. One thread's scratch. */
public final class Landing {
    private static final int MOST_STEPS = 10;

    /** After a step below this share of a cell, the next would be rounding. */
    private static final double LAST_STEP = 1e-7;

    /** A sheet whose normal has less than this across those of the earlier ones adds no condition of its own. */
    private static final double INDEPENDENT = 1e-4;

    private final SheetProbe probe;
    private final Sheets sheets;
    private final IntArrayList wanted = new IntArrayList();
    private final List<Vec3> shifts = new ArrayList<>();
    private final List<Vec3> taken = new ArrayList<>();
    private boolean onAll;

    public Landing(SheetProbe probe) {
        this.probe = probe;
        this.sheets = probe.sheets();
    }

    /** Starts anew with these sheets. Earlier ones prevail, and a side of the bounds that comes first is met to the bit. */
    public Landing on(int... chosen) {
        wanted.clear();
        shifts.clear();
        for (int sheet : chosen) {
            and(sheet, Vec3.ZERO);
        }
        return this;
    }

    /** Adds a sheet that the point's image must lie on, which is shifted by whole periods. */
    public Landing and(int sheet, Vec3 shift) {
        if (sheet >= 0 && !sheets.isStandIn(sheet)) {
            wanted.add(sheet);
            shifts.add(shift);
        }
        return this;
    }

    /** Returns a point on all the sheets within reach of a start, or null. */
    public @Nullable Vec3 from(Vec3 start, double reach) {
        Vec3 point = asFarAsPossible(start, reach);
        return onAll ? point : null;
    }

    /** Does the same, but leaves out the sheets that are out of reach, or parallel to the earlier ones and off them. */
    public @Nullable Vec3 asFarAsPossible(Vec3 start, double reach) {
        boolean planar = true;
        for (int index = 0; index < wanted.size(); index++) {
            planar &= sheets.isPlane(wanted.getInt(index));
        }
        Vec3 point = start;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Vec3 step = stepFrom(point, reach);
            point = point.plus(step);
            if (!(point.minus(start).length() <= reach)) {
                return null;
            }
            if (planar || step.length() <= LAST_STEP * sheets.spacing() + sheets.tolerance()) {
                return point;
            }
        }
        return null;
    }

    /** Meets one tangent plane after another, each time across the normals of those before. */
    private Vec3 stepFrom(Vec3 point, double reach) {
        Vec3 step = Vec3.ZERO;
        taken.clear();
        onAll = true;
        for (int index = 0; index < wanted.size(); index++) {
            probe.at(wanted.getInt(index), point.plus(shifts.get(index)));
            Vec3 normal = probe.normal(0);
            double miss = probe.distance(0) + normal.dot(step);
            Vec3 free = normal;
            for (Vec3 earlier : taken) {
                free = free.minus(earlier.times(earlier.dot(normal)));
            }
            if (Math.abs(probe.distance(0)) <= reach && free.length() > INDEPENDENT) {
                step = step.minus(free.times(miss / free.dot(free)));
                taken.add(Vectors.unit(free));
            } else {
                onAll &= Math.abs(miss) <= sheets.tolerance();
            }
        }
        return step;
    }
}
