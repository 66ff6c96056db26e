package dev.isolane.mesh.lod;

import static dev.isolane.mesh.lod.ShrinkingSurface.NONE;

import dev.isolane.field.Vec3;

/** Says which merges keep a surface's topology, its borders and the facing of its triangles. */
final class CollapseRules {
    /** The cosine of the most that one merge may turn a triangle: 60 degrees. */
    private static final double LEAST_COSINE = 0.5;

    /** The same for all merges together, since small turns could add up to a fold: about 75 degrees. */
    private static final double LEAST_TOTAL_COSINE = 0.25;

    /** A merge makes no triangle with a mean ratio below this, unless it replaces one that is worse still. */
    private static final double LEAST_QUALITY = 0.1;

    /** Below this mean ratio a triangle's normal is mostly rounding. */
    private static final double FLAT = 1e-9;

    private static final double MEAN_RATIO_SCALE = 2 * Math.sqrt(3);

    private final ShrinkingSurface surface;

    /** True for the neighbours of the kept node while a merge is judged. */
    private final boolean[] nextToKept;

    CollapseRules(ShrinkingSurface surface) {
        this.surface = surface;
        nextToKept = new boolean[surface.nodeCount()];
    }

    /** Judges the merge of a node that is not fixed with a neighbour, which then lies at a place. */
    boolean allow(int gone, int kept, Vec3 place) {
        markNeighbours(kept, true);
        boolean sound = keepsTopology(gone, kept) && (!surface.isFixed(kept) || avoidsBorder(gone, kept));
        markNeighbours(kept, false);
        if (!sound) {
            return false;
        }
        boolean keptMoves = !place.equals(surface.point(kept));
        double worst = Math.min(worstQuality(gone), keptMoves ? worstQuality(kept) : 1);
        double least = Math.max(FLAT, Math.min(LEAST_QUALITY, worst));
        return staysUpright(gone, kept, place, least) && (!keptMoves || staysUpright(kept, gone, place, least));
    }

    private void markNeighbours(int node, boolean mark) {
        for (int corner = surface.firstAt(node); corner != NONE; corner = surface.nextAt(corner)) {
            nextToKept[surface.ahead(corner)] = mark;
            nextToKept[surface.behind(corner)] = mark;
        }
    }

    /** The link condition: the two nodes have nothing in common but the two triangles between them. */
    private boolean keepsTopology(int gone, int kept) {
        int common = 0;
        for (int corner = surface.firstAt(gone); corner != NONE; corner = surface.nextAt(corner)) {
            int ahead = surface.ahead(corner);
            int behind = surface.behind(corner);
            common += ahead != kept && nextToKept[ahead] ? 1 : 0;
            if (!surface.touches(corner, kept)
                    && nextToKept[ahead]
                    && nextToKept[behind]
                    && hasTriangle(kept, ahead, behind)) {
                return false;
            }
        }
        return common == 2;
    }

    private boolean hasTriangle(int node, int second, int third) {
        for (int corner = surface.firstAt(node); corner != NONE; corner = surface.nextAt(corner)) {
            if (surface.touches(corner, second) && surface.touches(corner, third)) {
                return true;
            }
        }
        return false;
    }

    /** The block beyond a border could make the same new edge or triangle of border nodes. */
    private boolean avoidsBorder(int gone, int kept) {
        for (int corner = surface.firstAt(gone); corner != NONE; corner = surface.nextAt(corner)) {
            int ahead = surface.ahead(corner);
            if (!surface.touches(corner, kept)
                    && surface.isFixed(ahead)
                    && (!nextToKept[ahead] || surface.isFixed(surface.behind(corner)))) {
                return false;
            }
        }
        return true;
    }

    private double worstQuality(int node) {
        Vec3 point = surface.point(node);
        double worst = 1;
        for (int corner = surface.firstAt(node); corner != NONE; corner = surface.nextAt(corner)) {
            worst = Math.min(worst, quality(corner, point));
        }
        return worst;
    }

    /** Returns the mean ratio of a corner's triangle with that corner at a place. */
    private double quality(int corner, Vec3 place) {
        Vec3 ahead = surface.point(surface.ahead(corner)).minus(place);
        Vec3 behind = surface.point(surface.behind(corner)).minus(place);
        double squares = 2 * (ahead.dot(ahead) + behind.dot(behind) - ahead.dot(behind));
        return squares > 0 ? MEAN_RATIO_SCALE * ahead.cross(behind).length() / squares : 0;
    }

    /** Checks the triangles that a node keeps when it moves to a place and merges with another. */
    private boolean staysUpright(int node, int other, Vec3 place, double leastQuality) {
        Vec3 point = surface.point(node);
        for (int corner = surface.firstAt(node); corner != NONE; corner = surface.nextAt(corner)) {
            if (surface.touches(corner, other)) {
                continue;
            }
            Vec3 normal = surface.normal(corner, place);
            if (quality(corner, place) < leastQuality
                    || !agree(normal, surface.normal(corner, point), LEAST_COSINE)
                    || !agree(normal, surface.firstNormal(corner / 3), LEAST_TOTAL_COSINE)) {
                return false;
            }
        }
        return true;
    }

    private static boolean agree(Vec3 normal, Vec3 other, double leastCosine) {
        return normal.dot(other) >= leastCosine * normal.length() * other.length();
    }
}
