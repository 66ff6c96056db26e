package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.util.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Moves each site to its nearest crossing within reach, all at once, so that no order of the sites matters. */
final class Snapping {
    private static final int FIRST_CAPACITY = 256;

    /** A move beyond the safe reach must leave each tet this share of its volume. */
    private static final double LEAST_VOLUME = 0.1;

    private final Background background;
    private final byte[] signs;

    /** For each site on the surface, its index in the arrays below. */
    private final int[] moveOf;

    private int[] sites = new int[FIRST_CAPACITY];
    private int[] targets = new int[FIRST_CAPACITY];
    private double[] shares = new double[FIRST_CAPACITY];
    private double[] squaredDistances = new double[FIRST_CAPACITY];
    private byte[] formerSigns = new byte[FIRST_CAPACITY];
    private int count;

    Snapping(Background background) {
        this.background = background;
        this.signs = background.signs();
        this.moveOf = new int[signs.length];
    }

    /** Forgets all earlier moves, and returns the sites that are now on the surface. */
    IntArrayList snap(IntArrayList onLevel, CutEdges edges, CutEdges sightLines) {
        count = 0;
        for (int index = 0; index < onLevel.size(); index++) {
            int site = onLevel.getInt(index);
            set(addMove(site), site, 0, 0);
        }
        offerAlong(edges, Crossings.MIDPOINT);
        offerAlong(sightLines, Crossings.ON_LEVEL);
        return withoutHarmfulMoves();
    }

    private void offerAlong(CutEdges edges, double greatestReach) {
        for (int edge = 0; edge < edges.count; edge++) {
            double fraction = edges.fractions[edge];
            // Arithmetic picks the nearer end, since a branch would go wrong half of the time.
            int nearInner = (int) (Double.doubleToRawLongBits(fraction - Crossings.MIDPOINT) >>> (Long.SIZE - 1));
            int toInner = nearInner * (edges.inner[edge] - edges.outer[edge]);
            int site = edges.outer[edge] + toInner;
            int target = edges.inner[edge] - toInner;
            double share = Math.min(fraction, 1 - fraction);
            if (share < greatestReach && share < background.reach(site, target)) {
                offer(site, target, share < Crossings.ON_LEVEL ? 0 : share);
            }
        }
    }

    private void offer(int site, int target, double share) {
        double squaredDistance = share * share * background.squaredLength(site, target);
        if (signs[site] != Sign.ON) {
            set(addMove(site), target, share, squaredDistance);
            return;
        }
        int move = moveOf[site];
        if (squaredDistance < squaredDistances[move]
                || (squaredDistance == squaredDistances[move] && target < targets[move])) {
            set(move, target, share, squaredDistance);
        }
    }

    private int addMove(int site) {
        if (count == sites.length) {
            grow();
        }
        sites[count] = site;
        formerSigns[count] = signs[site];
        signs[site] = Sign.ON;
        moveOf[site] = count;
        return count++;
    }

    private void grow() {
        sites = Arrays.copyOf(sites, 2 * count);
        targets = Arrays.copyOf(targets, 2 * count);
        shares = Arrays.copyOf(shares, 2 * count);
        squaredDistances = Arrays.copyOf(squaredDistances, 2 * count);
        formerSigns = Arrays.copyOf(formerSigns, 2 * count);
    }

    private void set(int move, int target, double share, double squaredDistance) {
        targets[move] = target;
        shares[move] = share;
        squaredDistances[move] = squaredDistance;
    }

    private IntArrayList withoutHarmfulMoves() {
        IntArrayList snapped = new IntArrayList(count);
        IntArrayList harmful = new IntArrayList();
        for (int move = 0; move < count; move++) {
            (isSafe(move) || sparesItsTets(move) ? snapped : harmful).add(sites[move]);
        }
        harmful.forEach(site -> signs[site] = formerSigns[moveOf[site]]);
        return snapped;
    }

    private boolean isSafe(int move) {
        return shares[move] == 0 || shares[move] < background.safeReach(sites[move], targets[move]);
    }

    /**
     * Tries a move with every choice among the moves that go before it. Whichever of them are made in the end, the last
     * in each tet has tried just that choice, so no refusal calls for another.
     */
    private boolean sparesItsTets(int move) {
        int site = sites[move];
        Star star = background.star(site);
        Vec3[] homes = new Vec3[star.steps.length];
        Vec3[] places = new Vec3[star.steps.length];
        for (int index = 0; index < homes.length; index++) {
            int neighbour = site + star.steps[index];
            homes[index] = home(neighbour);
            places[index] = signs[neighbour] == Sign.ON && goesBefore(moveOf[neighbour], move)
                    ? place(neighbour)
                    : homes[index];
        }
        Vec3 home = home(site);
        Vec3 place = place(site);
        for (int corner = 0; corner < star.corners.length; corner += 3) {
            int a = star.corners[corner];
            int b = star.corners[corner + 1];
            int c = star.corners[corner + 2];
            double whole = Vectors.determinant(home, homes[a], homes[b], homes[c]);
            for (int choice = 0; choice < 1 << 3; choice++) {
                double left = Vectors.determinant(
                        place,
                        (choice & 1) == 0 ? homes[a] : places[a],
                        (choice & 2) == 0 ? homes[b] : places[b],
                        (choice & 4) == 0 ? homes[c] : places[c]);
                if (!(left / whole >= LEAST_VOLUME)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean goesBefore(int move, int other) {
        return isSafe(move)
                || shares[move] < shares[other]
                || (shares[move] == shares[other] && sites[move] < sites[other]);
    }

    private Vec3 home(int site) {
        return new Vec3(background.coordinate(site, 0), background.coordinate(site, 1), background.coordinate(site, 2));
    }

    Vec3 place(int site) {
        return new Vec3(coordinate(site, 0), coordinate(site, 1), coordinate(site, 2));
    }

    /** Returns a coordinate of a site after its move, if it has one. */
    double coordinate(int site, int axis) {
        double start = background.coordinate(site, axis);
        if (signs[site] < Sign.ON) {
            return start;
        }
        int move = moveOf[site];
        return start + shares[move] * (background.coordinate(targets[move], axis) - start);
    }

    /** Tells whether a site on the surface was there already, or as good as there. */
    boolean hasStayed(int site) {
        return shares[moveOf[site]] < Crossings.CLEARANCE;
    }
}
