package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.mesh.ElementType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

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
        twins = findTwins();
    }

    private int[] findTwins() {
        // Chains the corners at each neighbour, of which there are only a few.
        int[] lastAt = new int[steps.length];
        int[] earlier = new int[corners.length];
        Arrays.fill(lastAt, -1);
        for (int corner = 0; corner < corners.length; corner++) {
            earlier[corner] = lastAt[corners[corner]];
            lastAt[corners[corner]] = corner;
        }
        int[] found = new int[corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int twin = lastAt[corners[next(corner)]];
            while (twin >= 0 && corners[next(twin)] != corners[corner]) {
                twin = earlier[twin];
            }
            found[corner] = twin;
        }
        return found;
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
