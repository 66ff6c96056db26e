package dev.isolane.mesh.distance;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.TightSearch;

/**
 * Decides what lies inside a part, by the size of its generalised winding number. One thread's scratch.
 *
 * <p>That number is the whole number of turns of the closed shell, less the solid angle of the lids as a share of the
 * sphere. Lids that look small are only bounded, and are summed just as far as the decision needs. So the answer is that
 * of the exact sum over all triangles, and a closed part costs only a ray.
 */
final class Winding {
    /** What is known of all points of a box. */
    enum Side {
        INSIDE,
        OUTSIDE,
        EITHER
    }

    private static final double HALF = 0.5;

    /** Groups of lids that can add less than this are skipped, in one attempt after the other. */
    private static final double[] NEGLIGIBLE = {0x1p-3, 0x1p-6, 0x1p-9, 0x1p-13, 0};

    /** The most that the lids may add anywhere in a box with one side, with room for rounding. */
    private static final double MOST_IN_BOX = 0.49;

    /** The sine of the angle under which a point counts as lying in a lid. */
    private static final double GRAZING = 1e-9;

    /** Shorter than 1, and in no plane that a designer would choose. */
    private static final Vec3 ASIDE = new Vec3(0.5377, 0.3188, 0.7254);

    private final Shell shell;
    private final SimplexTree lids;
    private final Ray ray;

    private double lidSum;
    private double doubt;
    private boolean touchesLid;

    Winding(Shell shell, TightSearch search) {
        this.shell = shell;
        this.lids = shell.lids;
        this.ray = new Ray(shell, search);
    }

    boolean isInside(double x, double y, double z) {
        return shell.isClosed() ? ray.turnsAround(x, y, z) != 0 : exceeds(new Vec3(x, y, z), HALF);
    }

    boolean isInside(Vec3 point) {
        return isInside(point.x(), point.y(), point.z());
    }

    /** Returns the whole number of turns of the shell with its lids. */
    int turnsAround(Vec3 point) {
        return ray.turnsAround(point.x(), point.y(), point.z());
    }

    /** Tells whether the winding number is larger in size than a threshold. */
    boolean exceeds(Vec3 point, double threshold) {
        touchesLid = false;
        boolean exceeds = decide(point, threshold);
        // Both terms jump at a lid, and rounding may put a point on different sides for each. Their difference is
        // smooth.
        return touchesLid ? decide(point.plus(ASIDE.times(shell.hair)), threshold) : exceeds;
    }

    private boolean decide(Vec3 point, double threshold) {
        int turns = turnsAround(point);
        double margin = 0;
        for (double negligible : NEGLIGIBLE) {
            lidSum = 0;
            doubt = 0;
            sumLids(SimplexTree.ROOT, point, negligible);
            margin = Math.abs(turns - lidSum) - threshold;
            if (Math.abs(margin) >= doubt) {
                break;
            }
        }
        return margin > 0;
    }

    private void sumLids(int node, Vec3 point, double negligible) {
        double most = shell.mostWinding(node, lids.squaredGap(node, point.x(), point.y(), point.z()));
        if (most <= negligible) {
            doubt += most;
        } else if (lids.isLeaf(node)) {
            for (int lid = lids.first(node); lid < lids.end(node); lid++) {
                addLid(lid, point);
            }
        } else {
            sumLids(2 * node, point, negligible);
            sumLids(2 * node + 1, point, negligible);
        }
    }

    /** The solid angle of a triangle, after Van Oosterom and Strackee (1983). */
    private void addLid(int lid, Vec3 point) {
        Vec3 a = lids.corner(lid, 0).minus(point);
        Vec3 b = lids.corner(lid, 1).minus(point);
        Vec3 c = lids.corner(lid, 2).minus(point);
        double lengths = a.length() * b.length() * c.length();
        double sine = a.dot(b.cross(c));
        double cosine = lengths + a.dot(b) * c.length() + b.dot(c) * a.length() + c.dot(a) * b.length();
        touchesLid |= Math.abs(sine) <= GRAZING * lengths && cosine <= GRAZING * lengths;
        lidSum += StrictMath.atan2(sine, cosine) / (2 * Math.PI);
    }

    /** Returns the side of a box that the part's own triangles stay clear of. */
    Side sideOf(Bounds box) {
        if (!shell.isClosed() && mostFromLids(SimplexTree.ROOT, box.grown(shell.hair)) > MOST_IN_BOX) {
            return Side.EITHER;
        }
        return turnsAround(box.min()) != 0 ? Side.INSIDE : Side.OUTSIDE;
    }

    /** Returns a bound that is infinite if a lid may reach into the box. */
    private double mostFromLids(int node, Bounds box) {
        double most = shell.mostWinding(node, lids.squaredGap(node, box));
        if (most <= NEGLIGIBLE[2] || lids.isLeaf(node)) {
            return most;
        }
        double left = mostFromLids(2 * node, box);
        return left > MOST_IN_BOX ? left : left + mostFromLids(2 * node + 1, box);
    }
}
