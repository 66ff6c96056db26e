package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.mesh.ElementType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * The tets around a site, and its link: the triangles of those tets that lie opposite it. Sites and tets are stored
 * relative to the centre, so that all like sites of a lattice share one star.
 */
public final class Star {
    /** The pattern of a star that no other site shares. */
    public static final int UNIQUE = -1;

    /** A lattice numbers a tet as its anchor site times this, plus its kind. */
    public static final int TETS_PER_SITE = 16;

    final int pattern;

    /** What to add to the centre to get each neighbour. */
    public final int[] steps;

    /** The corners of each triangle in turn, as indices of neighbours. */
    public final int[] corners;

    /** For the edge that starts at each corner, the corner at which it starts in the next triangle, or -1. */
    final int[] twins;

    private final int[] tetSteps;

    /** Gathers a star, tet by tet. */
    public static final class Builder {
        private final int centre;
        private final IntArrayList steps = new IntArrayList();
        private final IntArrayList corners = new IntArrayList();
        private final IntArrayList tetSteps = new IntArrayList();

        public Builder(int centre) {
            this.centre = centre;
        }

        /** Adds a tet by its four sites, of which the one at {@code own} is the centre. */
        public void add(int tet, int[] sites, int own) {
            tetSteps.add(tet - centre * TETS_PER_SITE);
            for (int position = 0; position < 3; position++) {
                int step = sites[ElementType.TET.faceCorner(own, position)] - centre;
                if (!steps.contains(step)) {
                    steps.add(step);
                }
                corners.add(steps.indexOf(step));
            }
        }

        public Star build(int pattern) {
            return new Star(pattern, this);
        }
    }

    private Star(int pattern, Builder parts) {
        this.pattern = pattern;
        steps = parts.steps.toIntArray();
        corners = parts.corners.toIntArray();
        tetSteps = parts.tetSteps.toIntArray();
        twins = new int[corners.length];
        Long2IntOpenHashMap starts = new Long2IntOpenHashMap(corners.length);
        for (int corner = 0; corner < corners.length; corner++) {
            starts.put((long) corners[corner] * steps.length + corners[next(corner)], corner);
        }
        for (int corner = 0; corner < corners.length; corner++) {
            twins[corner] = starts.getOrDefault((long) corners[next(corner)] * steps.length + corners[corner], -1);
        }
    }

    /** Returns the next corner of the same triangle. */
    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    int triangleCount() {
        return tetSteps.length;
    }

    public int tet(int centre, int triangle) {
        return centre * TETS_PER_SITE + tetSteps[triangle];
    }

    public int site(int centre, int corner) {
        return centre + steps[corners[corner]];
    }
}
