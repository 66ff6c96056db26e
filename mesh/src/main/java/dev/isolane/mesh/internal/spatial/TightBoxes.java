package dev.isolane.mesh.internal.spatial;

import static dev.isolane.simd.internal.BoxKernels.BOXES;
import static dev.isolane.simd.internal.BoxKernels.GROUP;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import dev.isolane.simd.internal.BoxKernels;
import java.io.Serializable;

/**
 * A second hierarchy over the triangles of a {@link SimplexTree}, for a surface that a {@link TightSearch} asks about
 * very many points. Immutable.
 *
 * <p>Its boxes lie along the surface. A box along the axes is as thick as it is wide, so that the farther a point is,
 * the more of them seem to be nearest. They come in groups of up to eight, which {@link BoxKernels} tests at once.
 * A box of a <i>leaf</i> group holds one triangle, and any other holds a group. Boxes only rule triangles out, so
 * floats serve, in <i>local</i> coordinates in which all lie within the unit ball.
 */
public final class TightBoxes implements Serializable {
    static final int ROOT = 0;

    private static final long serialVersionUID = 1L;
    private static final int HALVINGS_PER_LEVEL = Integer.numberOfTrailingZeros(BOXES);
    private static final int GROUPS_PER_TASK = 256;

    final SimplexTree tree;
    final float[] boxes;
    final Vec3 origin;

    /** What takes a length to local coordinates. */
    final double scale;

    /** The number of groups on the way from the root to a triangle. */
    final int levels;

    /** For each group, the group or the slot in its first box. Those of the other boxes follow. */
    private final int[] firstChildren;

    /** For each group, a bit for each box in use. */
    private final int[] used;

    /** Takes a tree whose triangles do not all lie in one point. */
    public TightBoxes(SimplexTree triangles, Job job) {
        tree = triangles;
        Bounds bounds = tree.bounds();
        origin = bounds.min().plus(bounds.extent().times(0.5));
        scale = 1 / bounds.extent().length();
        int leafDepth = Math.max(0, tree.depth() - Integer.numberOfTrailingZeros(BOXES / SimplexTree.LEAF_SIZE));
        int groups = 1;
        int depths = 1;
        for (int depth = leafDepth; depth > 0; depth -= HALVINGS_PER_LEVEL) {
            groups += 1 << depth;
            depths++;
        }
        levels = depths;
        if (groups > Require.MAX_ARRAY_LENGTH / GROUP) {
            throw new BadInputException("the mesh is too large to index: it has " + tree.count() + " triangles");
        }
        boxes = new float[GROUP * groups];
        firstChildren = new int[groups];
        used = new int[groups];
        int firstGroup = ROOT;
        for (int below = levels - 1; below >= 0; below--) {
            int depth = Math.max(0, leafDepth - HALVINGS_PER_LEVEL * below);
            if (below == 0) {
                fitLeaves(firstGroup, depth, job);
            } else {
                fitBranches(firstGroup, depth, leafDepth - HALVINGS_PER_LEVEL * (below - 1), job);
            }
            firstGroup += 1 << depth;
        }
    }

    /** Fills the groups that stand for the tree's nodes at one depth with boxes for those at another. */
    private void fitBranches(int firstGroup, int depth, int childDepth, Job job) {
        int each = 1 << (childDepth - depth);
        for (int place = 0; place < 1 << depth; place++) {
            link(firstGroup + place, firstGroup + (1 << depth) + each * place, each);
        }
        int children = 1 << childDepth;
        job.forRanges(Job.UNREPORTED, children, each, (from, to) -> {
            BoxFitter fitter = new BoxFitter(this);
            for (int child = from; child < to; child++) {
                int at = GROUP * (firstGroup + child / each) + child % each;
                fitter.fitNode(children + child, at);
            }
        });
    }

    private void fitLeaves(int firstGroup, int depth, Job job) {
        job.forRanges(Job.UNREPORTED, 1 << depth, GROUPS_PER_TASK, (from, to) -> {
            BoxFitter fitter = new BoxFitter(this);
            for (int place = from; place < to; place++) {
                int first = tree.first((1 << depth) + place);
                int count = tree.end((1 << depth) + place) - first;
                link(firstGroup + place, first, count);
                for (int box = 0; box < count; box++) {
                    fitter.fitTriangle(first + box, GROUP * (firstGroup + place) + box);
                }
            }
        });
    }

    private void link(int group, int firstChild, int count) {
        firstChildren[group] = firstChild;
        used[group] = (1 << count) - 1;
    }

    int firstChild(int group) {
        return firstChildren[group];
    }

    int used(int group) {
        return used[group];
    }
}
