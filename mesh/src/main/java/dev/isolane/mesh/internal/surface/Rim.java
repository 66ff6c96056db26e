package dev.isolane.mesh.internal.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Tells whether a surface stays a manifold when some of its nodes merge into one. One thread's scratch.
 *
 * <p>The triangles with one corner among those nodes survive. Their far sides must form a single chain or ring that
 * passes no node twice, for that is what lies around a node of a manifold.
 */
public final class Rim {
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final IntArrayList tips = new IntArrayList();
    private boolean open;

    public void clear() {
        tails.clear();
        heads.clear();
        tips.clear();
    }

    /** Adds the far side of a surviving triangle. */
    public void addSide(int tail, int head) {
        tails.add(tail);
        heads.add(head);
    }

    /** Adds the third node of a triangle that vanishes because two of its nodes merge. */
    public void addTip(int node) {
        tips.add(node);
    }

    public int sideCount() {
        return tails.size();
    }

    public int tail(int side) {
        return tails.getInt(side);
    }

    public int head(int side) {
        return heads.getInt(side);
    }

    /** Tells whether a sound rim is closed, as it is away from the surface's border. */
    public boolean isRing() {
        return !open;
    }

    public boolean isSound() {
        return formsOneChain() && holdsAllTips();
    }

    private boolean formsOneChain() {
        int start = 0;
        open = false;
        for (int side = 0; side < tails.size(); side++) {
            if (tails.indexOf(tails.getInt(side)) != side || heads.indexOf(heads.getInt(side)) != side) {
                return false;
            }
            if (!heads.contains(tails.getInt(side))) {
                start = side;
                open = true;
            }
        }
        if (!open && tails.size() < 3) {
            return false;
        }
        int length = 0;
        int side = start;
        do {
            length++;
            side = tails.indexOf(heads.getInt(side));
        } while (side >= 0 && side != start);
        return length == tails.size();
    }

    /** A node whose triangles all vanish would be left unused. */
    private boolean holdsAllTips() {
        for (int tip = 0; tip < tips.size(); tip++) {
            if (!tails.contains(tips.getInt(tip)) && !heads.contains(tips.getInt(tip))) {
                return false;
            }
        }
        return true;
    }
}
