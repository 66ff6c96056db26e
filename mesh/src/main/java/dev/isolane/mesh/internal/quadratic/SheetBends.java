package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sheet.FittedSkin;
import dev.isolane.mesh.internal.sheet.Footing;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Bends each edge of a fitted mesh onto its own crease or patch. */
final class SheetBends {
    private static final int BLOCK = 1 << 12;

    private final FittedSkin skin;

    /** For each edge, by its nodes, a facet that it borders and the segment that it is. */
    private final Long2IntMap facets = new Long2IntOpenHashMap();

    private final Long2IntMap segments = new Long2IntOpenHashMap();

    SheetBends(FittedSkin skin) {
        this.skin = skin;
        int[] corners = skin.triangles();
        for (int at = 0; at < corners.length; at++) {
            facets.put(key(corners[at], corners[at % 3 == 2 ? at - 2 : at + 1]), at / 3);
        }
        for (int at = 0; at < skin.segments().length; at += 2) {
            segments.put(key(skin.segments()[at], skin.segments()[at + 1]), at / 2);
        }
    }

    private static long key(int from, int to) {
        return (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
    }

    void search(SurfaceEdges edges, double[] bends, Job job) {
        job.forRanges(SurfaceEdges.STAGE, edges.count(), BLOCK, (from, to) -> {
            Footing footing = new Footing(skin);
            for (int edge = from; edge < to; edge++) {
                long key = key(edges.end(edge, 0), edges.end(edge, 1));
                Vec3 target = segments.containsKey(key)
                        ? footing.onCurve(segments.get(key), edges.home(edge))
                        : footing.onPatch(facets.get(key), edges.home(edge));
                bends[edge] = target == null ? 0 : edges.aimAt(edge, target);
            }
        });
    }
}
