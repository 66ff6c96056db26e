package dev.isolane.mesh.internal.stuffing.clipping;

import java.util.Arrays;

/**
 * Tells whether the boundary is a manifold at a site on the surface. It is if the kept part of the site's link has
 * one simple loop as its border, or no border. One thread's scratch.
 */
final class Links {
    enum Verdict {
        UNUSED,
        MANIFOLD,
        PINCHED
    }

    /** A smooth surface shows a lattice a few thousand patterns of signs. */
    private static final int MEMORY_BITS = 15;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int NONE = -1;

    private final Background background;
    private final byte[] signs;
    private final long[] knownKeys = new long[1 << MEMORY_BITS];
    private final Verdict[] knownVerdicts = new Verdict[1 << MEMORY_BITS];

    /** For each point of the border the next. A point is a neighbour, or after those the cut on an edge. */
    private int[] following = new int[0];

    private int segments;
    private int lastStart;

    Links(Background background) {
        this.background = background;
        this.signs = background.signs();
        Arrays.fill(knownKeys, NONE);
    }

    Verdict judge(int site, SurfaceTets surfaceTets) {
        Star star = background.star(site);
        if (star.pattern == Star.UNIQUE || surfaceTets.hasKeptTetAt(site)) {
            return trace(site, star, surfaceTets);
        }
        long key = 0;
        for (int step : star.steps) {
            key = key << Sign.BITS | signs[site + step];
        }
        key |= (long) star.pattern << Integer.SIZE;
        int slot = (int) ((key * GOLDEN_RATIO) >>> (Long.SIZE - MEMORY_BITS));
        if (knownKeys[slot] != key) {
            knownKeys[slot] = key;
            knownVerdicts[slot] = trace(site, star, surfaceTets);
        }
        return knownVerdicts[slot];
    }

    /** Tells whether any part of the tet on a triangle of the link is kept. */
    private boolean isKept(int site, Star star, int triangle, SurfaceTets surfaceTets) {
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            if (signs[star.site(site, corner)] == Sign.INSIDE) {
                return true;
            }
        }
        return surfaceTets.isKept(star.tet(site, triangle));
    }

    private Verdict trace(int site, Star star, SurfaceTets surfaceTets) {
        int points = star.steps.length + star.corners.length;
        if (following.length < points) {
            following = new int[points];
        }
        Arrays.fill(following, 0, points, NONE);
        segments = 0;
        boolean used = false;
        for (int triangle = 0; triangle < star.triangleCount(); triangle++) {
            if (isKept(site, star, triangle, surfaceTets)) {
                used = true;
                addBorder(site, star, triangle, surfaceTets);
            }
        }
        return !used ? Verdict.UNUSED : segments == 0 || isOneLoop() ? Verdict.MANIFOLD : Verdict.PINCHED;
    }

    private void addBorder(int site, Star star, int triangle, SurfaceTets surfaceTets) {
        int exit = NONE;
        int entry = NONE;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            int twin = star.twins[corner];
            int tailSign = signs[star.site(site, corner)];
            int headSign = signs[star.site(site, Star.next(corner))];
            int tail = star.corners[corner];
            int head = star.corners[Star.next(corner)];
            int cut = star.steps.length + Math.max(corner, twin);
            if (tailSign != Sign.OUTSIDE && headSign == Sign.OUTSIDE) {
                head = tailSign == Sign.INSIDE ? cut : tail;
                exit = head;
            } else if (tailSign == Sign.OUTSIDE && headSign != Sign.OUTSIDE) {
                tail = headSign == Sign.INSIDE ? cut : head;
                entry = tail;
            } else if (tailSign == Sign.OUTSIDE) {
                continue;
            }
            if (tail != head && (twin < 0 || !isKept(site, star, twin / 3, surfaceTets))) {
                addSegment(tail, head);
            }
        }
        if (exit != NONE) {
            addSegment(exit, entry);
        }
    }

    private void addSegment(int start, int end) {
        following[start] = end;
        lastStart = start;
        segments++;
    }

    /** Where two segments start at one point, one is lost, and no loop can have them all. */
    private boolean isOneLoop() {
        int point = following[lastStart];
        int length = 1;
        while (point != lastStart && point != NONE && length <= segments) {
            point = following[point];
            length++;
        }
        return point == lastStart && length == segments;
    }
}
