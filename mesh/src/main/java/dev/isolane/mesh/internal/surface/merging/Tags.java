package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Fractions;
import dev.isolane.mesh.internal.surface.TileNode;

/**
 * The state of a node, in one int. Its low bits name the samples at which it may still merge: both ends of its edge, or
 * just the one that it lies at. A sample's bit is i + 3 j + 9 k modulo 27, which differs within any cube of 27 samples.
 */
final class Tags {
    private static final int SAMPLE_BITS = 27;

    /** The node's root lies at its sample. */
    static final int AT_SAMPLE = 1 << SAMPLE_BITS;

    /** The node has merged with others where it lay, and takes part in no further merge. */
    static final int SNAPPED = 0;

    /** The node has merged with others at its sample. */
    static final int MOVED = 1 << (SAMPLE_BITS + 1);

    /** The node has merged into another. */
    static final int GONE = 1 << (SAMPLE_BITS + 2);

    /** Set for a moment on a node that has been listed. */
    static final int LISTED = 1 << (SAMPLE_BITS + 3);

    private Tags() {}

    /** Returns the bit of a sample, given as a {@link TileIndex} in a tile's box. */
    static int ofSample(int sample, IndexBox box) {
        int i = box.minI() + TileIndex.i(sample);
        int j = box.minJ() + TileIndex.j(sample);
        int k = box.minK() + TileIndex.k(sample);
        return 1 << ((i + 3 * j + 9 * k) % SAMPLE_BITS);
    }

    /** Returns the tags with which a {@link TileNode} starts. */
    static int ofNode(int node, double fraction, IndexBox box) {
        if (Fractions.isAtSample(fraction)) {
            return ofSample(TileNode.nearerEnd(node, fraction), box) | AT_SAMPLE;
        }
        return ofSample(node, box) | ofSample(TileNode.end(node), box);
    }

    static boolean mayMerge(int tags) {
        return (tags & (AT_SAMPLE - 1)) != 0;
    }

    /** Returns 1 if a node has all of some tags, and else 0, without a branch. */
    static int countIfAll(int tags, int wanted) {
        return ((~tags & wanted) - 1) >>> (Integer.SIZE - 1);
    }
}
