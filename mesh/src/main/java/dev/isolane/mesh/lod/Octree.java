package dev.isolane.mesh.lod;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A choice of blocks that fill the roots of a layout without overlap. It is balanced: blocks that touch by a face, an
 * edge or a corner are at most one level apart. Immutable.
 */
public final class Octree {
    /** Far more than a scene can show, and still selected in seconds. */
    private static final int MOST_BLOCKS = 1 << 22;

    private final BlockLayout layout;
    private final int rootLevel;
    private final int[] rootCounts = new int[3];
    private final Set<BlockId> split = new HashSet<>();
    private final List<BlockId> blocks = new ArrayList<>();

    /** For the blocks next to split ones, the {@link BoxParts} beyond which those lie. */
    private final Object2IntMap<BlockId> finer = new Object2IntOpenHashMap<>();

    private Octree(BlockLayout layout, Predicate<BlockId> splits) {
        this.layout = layout;
        this.rootLevel = layout.levels() - 1;
        List<BlockId> roots = roots();
        roots.forEach(root -> refine(root, splits));
        roots.forEach(this::collect);
    }

    /**
     * Splits a block while the focus is nearer to its nearest point than {@code detail} times its longest side, and then
     * balances the tree. The focus may lie outside the bounds.
     */
    public static Octree around(BlockLayout layout, Vec3 focus, double detail) {
        if (!focus.isFinite()) {
            throw new BadInputException("the focus must be a finite point, not " + focus);
        }
        Require.within("the detail", detail, 0, Double.MAX_VALUE);
        return of(
                layout,
                block -> distance(focus, layout.boundsOf(block))
                        < detail * layout.blockSize() * layout.spacing(block.level()));
    }

    /** Splits the blocks for which a test holds, from the roots down, and then as few more as balance the tree. */
    public static Octree of(BlockLayout layout, Predicate<BlockId> splits) {
        return new Octree(layout, splits);
    }

    private static double distance(Vec3 point, Bounds box) {
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(
                    box.min().get(axis) - point.get(axis),
                    point.get(axis) - box.max().get(axis));
            squares += gap > 0 ? gap * gap : 0;
        }
        return Math.sqrt(squares);
    }

    private List<BlockId> roots() {
        requireFewEnough(layout.rootsAlong(0) * layout.rootsAlong(1) * layout.rootsAlong(2));
        for (int axis = 0; axis < 3; axis++) {
            rootCounts[axis] = (int) layout.rootsAlong(axis);
            if ((long) rootCounts[axis] << rootLevel >= Integer.MAX_VALUE) {
                throw new BadInputException("the cell size " + layout.spacing(0)
                        + " is too small: the bounds hold more finest blocks than can be numbered");
            }
        }
        List<BlockId> roots = new ArrayList<>();
        for (int k = 0; k < rootCounts[2]; k++) {
            for (int j = 0; j < rootCounts[1]; j++) {
                for (int i = 0; i < rootCounts[0]; i++) {
                    roots.add(new BlockId(rootLevel, i, j, k));
                }
            }
        }
        return roots;
    }

    private void requireFewEnough(double count) {
        if (count > MOST_BLOCKS) {
            throw new BadInputException("the cell size " + layout.spacing(0) + " with " + layout.levels()
                    + " levels and the block size " + layout.blockSize() + " gives more than " + MOST_BLOCKS
                    + " blocks; use larger cells, larger blocks, more levels or less detail");
        }
    }

    private void refine(BlockId block, Predicate<BlockId> splits) {
        if (block.level() > 0 && splits.test(block)) {
            splitBalanced(block);
            for (int corner = 0; corner < BlockId.CHILDREN; corner++) {
                refine(block.child(corner), splits);
            }
        }
    }

    /** The children may touch nothing coarser than their parent, so all of the parent's neighbours must exist. */
    private void splitBalanced(BlockId block) {
        if (!split.add(block)) {
            return;
        }
        requireFewEnough((BlockId.CHILDREN - 1.0) * split.size());
        for (int part = 0; part < BoxParts.COUNT; part++) {
            BlockId neighbour = block.beyond(part);
            if (part != BoxParts.INTERIOR && isInRoots(neighbour)) {
                finer.put(neighbour, finer.getInt(neighbour) | (1 << BoxParts.opposite(part)));
                if (block.level() < rootLevel) {
                    splitBalanced(neighbour.parent());
                }
            }
        }
    }

    private boolean isInRoots(BlockId block) {
        for (int axis = 0; axis < 3; axis++) {
            int root = block.index(axis) >> (rootLevel - block.level());
            if (root < 0 || root >= rootCounts[axis]) {
                return false;
            }
        }
        return true;
    }

    private void collect(BlockId block) {
        if (!split.contains(block)) {
            blocks.add(block);
            return;
        }
        for (int corner = 0; corner < BlockId.CHILDREN; corner++) {
            collect(block.child(corner));
        }
    }

    public BlockLayout layout() {
        return layout;
    }

    /** Returns the blocks root by root, and depth first within each. */
    public List<BlockId> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /**
     * Returns the levels around one of the tree's blocks.
     *
     * @throws BadInputException if the block is not among {@link #blocks()}
     */
    public Neighbours neighbours(BlockId block) {
        if (block.level() > rootLevel || !isInRoots(block) || isInCoarserBlock(block) || split.contains(block)) {
            throw new BadInputException(block + " is not one of the octree's blocks");
        }
        int[] levels = new int[BoxParts.COUNT];
        for (int part = 0; part < BoxParts.COUNT; part++) {
            BlockId place = block.beyond(part);
            boolean coarser = isInRoots(place) && isInCoarserBlock(place);
            levels[part] = block.level() + (split.contains(place) ? -1 : coarser ? 1 : 0);
        }
        return new Neighbours(block, levels);
    }

    private boolean isInCoarserBlock(BlockId place) {
        return place.level() < rootLevel && !split.contains(place.parent());
    }

    /** Returns {@link Neighbours#seams} without looking up each neighbour. */
    int seams(BlockId block) {
        return BoxParts.withRims(finer.getInt(block));
    }
}
