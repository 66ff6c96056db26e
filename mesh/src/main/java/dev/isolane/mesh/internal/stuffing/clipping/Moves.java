package dev.isolane.mesh.internal.stuffing.clipping;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The shortest move that each site has been offered: a share of the way to a neighbour, its target. Lists in place of
 * the arrays make the whole mesher several per cent slower.
 */
final class Moves {
    private final boolean[] hasMove;

    /** For each site with a move, its index in the arrays below. */
    private final int[] moveOf;

    private int[] sites = IntArrays.EMPTY_ARRAY;
    private int[] targets = IntArrays.EMPTY_ARRAY;
    private double[] shares = DoubleArrays.EMPTY_ARRAY;
    private double[] squaredDistances = DoubleArrays.EMPTY_ARRAY;
    private int count;

    Moves(int siteCount) {
        hasMove = new boolean[siteCount];
        moveOf = new int[siteCount];
    }

    void clear() {
        for (int move = 0; move < count; move++) {
            hasMove[sites[move]] = false;
        }
        count = 0;
    }

    /** Keeps a move if it is the site's shortest so far. Among equals, the lowest target wins. */
    void offer(int site, int target, double share, double squaredDistance) {
        if (!hasMove[site]) {
            set(add(site), target, share, squaredDistance);
            return;
        }
        int move = moveOf[site];
        double shortest = squaredDistances[move];
        if (squaredDistance < shortest || (squaredDistance == shortest && target < targets[move])) {
            set(move, target, share, squaredDistance);
        }
    }

    private int add(int site) {
        if (count == sites.length) {
            grow();
        }
        sites[count] = site;
        hasMove[site] = true;
        moveOf[site] = count;
        return count++;
    }

    private void grow() {
        sites = IntArrays.grow(sites, count + 1);
        targets = IntArrays.grow(targets, count + 1);
        shares = DoubleArrays.grow(shares, count + 1);
        squaredDistances = DoubleArrays.grow(squaredDistances, count + 1);
    }

    private void set(int move, int target, double share, double squaredDistance) {
        targets[move] = target;
        shares[move] = share;
        squaredDistances[move] = squaredDistance;
    }

    int count() {
        return count;
    }

    /** Returns the sites with a move, in the order of their first offers. */
    int site(int index) {
        return sites[index];
    }

    boolean has(int site) {
        return hasMove[site];
    }

    int target(int site) {
        return targets[moveOf[site]];
    }

    double share(int site) {
        return shares[moveOf[site]];
    }
}
