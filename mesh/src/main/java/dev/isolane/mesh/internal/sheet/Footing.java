package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Vec3;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts points on the patches and curves of a {@link FittedSkin}. One thread's scratch. */
public final class Footing {
    /** How far the surface is sought, as a share of a cell. */
    private static final double REACH = 0.5;

    /** Where a sheet misses the solid's surface by more than this share of a cell, another has taken over. */
    private static final double OVERRUN = 1e-6;

    private final FittedSkin skin;
    private final SheetProbe probe;
    private final Landing landing;
    private final double spacing;

    public Footing(FittedSkin skin) {
        this.skin = skin;
        this.probe = new SheetProbe(skin.sheets());
        this.landing = new Landing(probe);
        this.spacing = skin.sheets().spacing();
    }

    /** Returns a point near a start on the patch of a facet, or null. Without a sheet, that is the start. */
    public @Nullable Vec3 onPatch(int facet, Vec3 start) {
        int sheet = skin.patches()[facet];
        Vec3 point = landing.on(sheet).from(start, REACH * spacing);
        return sheet < Sheets.SIDES || !skin.blendingFacets().get(facet) || isOnSolid(point)
                ? point
                : landing.on(Sheets.WHOLE).from(start, REACH * spacing);
    }

    /** Returns a point near a start on the curve of a segment, or null. */
    public @Nullable Vec3 onCurve(int segment, Vec3 start) {
        int first = skin.curves()[2 * segment];
        int second = skin.curves()[2 * segment + 1];
        Vec3 point = landing.on(first, second).from(start, REACH * spacing);
        return !skin.blendingSegments().get(segment) || isOnSolid(point) ? point : null;
    }

    /** Returns the point near a start where the curves of some segments meet, or null. */
    public @Nullable Vec3 onCorner(int[] segments, Vec3 start) {
        int[] sheets = Arrays.stream(segments)
                .flatMap(segment -> IntStream.of(skin.curves()[2 * segment], skin.curves()[2 * segment + 1]))
                .sorted()
                .distinct()
                .toArray();
        return landing.on(sheets).asFarAsPossible(start, REACH * spacing);
    }

    /** Returns the unit normal of a facet's sheet at a point, pointing to either side, or zero if there is none. */
    public Vec3 normal(int facet, Vec3 point) {
        int sheet = skin.patches()[facet];
        return sheet < 0 ? Vec3.ZERO : probe.at(sheet, point).normal(0);
    }

    private boolean isOnSolid(@Nullable Vec3 point) {
        return point != null
                && Math.abs(probe.at(Sheets.WHOLE, point).distance(0))
                        <= OVERRUN * spacing + skin.sheets().tolerance();
    }
}
