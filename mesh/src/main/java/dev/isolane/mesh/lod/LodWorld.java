package dev.isolane.mesh.lod;

import dev.isolane.field.Bounds;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The meshed blocks of a tree, and what changed since the world that it was made from.
 *
 * <p>Immutable: a changed world shares the meshes of all blocks that stayed, and is the same to the last bit as one meshed
 * afresh. So one thread can draw a world while another makes the next.
 */
public final class LodWorld {
    /** A node depends on the samples of its cell, and its normal on the field up to a cell further. */
    private static final int EDIT_MARGIN_CELLS = 2;

    private final LodMesher settings;
    private final BlockMesher mesher;
    private final Octree tree;
    private final Map<BlockId, Mesh> blocks = new LinkedHashMap<>();
    private final List<BlockId> meshed;
    private final List<BlockId> removed;

    /** Takes the blocks that are still good from earlier ones, and meshes the others. */
    private LodWorld(
            LodMesher settings,
            BlockMesher mesher,
            Octree tree,
            Map<BlockId, Mesh> earlier,
            Predicate<BlockId> isStale) {
        if (!tree.layout().equals(settings.layout)) {
            throw new BadInputException("the octree has " + tree.layout() + ", but the mesher " + settings.layout);
        }
        this.settings = settings;
        this.mesher = mesher;
        this.tree = tree;
        meshed = tree.blocks().stream()
                .filter(block -> !earlier.containsKey(block) || isStale.test(block))
                .toList();
        Mesh[] fresh = new Mesh[meshed.size()];
        try (Job job = Job.start(settings.execution)) {
            job.forEach(
                    BlockMesher.STAGE,
                    fresh.length,
                    index -> fresh[index] = mesher.mesh(meshed.get(index), tree.seams(meshed.get(index)), job));
        }
        int next = 0;
        for (BlockId block : tree.blocks()) {
            boolean isFresh = next < fresh.length && meshed.get(next).equals(block);
            blocks.put(block, isFresh ? fresh[next++] : earlier.get(block));
        }
        removed = earlier.keySet().stream()
                .filter(block -> !blocks.containsKey(block))
                .toList();
    }

    static LodWorld of(LodMesher settings, Solid solid, Octree tree) {
        return new LodWorld(settings, settings.blocksOf(solid), tree, Map.of(), block -> true);
    }

    /**
     * Returns this world on another tree of the same layout, such as the one around a moved focus. Only new blocks are
     * meshed, and those whose seams have changed.
     */
    public LodWorld updated(Octree next) {
        return new LodWorld(settings, mesher, next, blocks, block -> tree.seams(block) != next.seams(block));
    }

    /**
     * Returns this world with another solid, meshing only the blocks within two of their own cells of a region.
     *
     * @param region a box beyond which, at every spacing, the new field equals the old. For a shape that is added to or cut
     *     from a distance field, the shape's own box is enough.
     */
    public LodWorld edited(Solid solid, Bounds region) {
        return new LodWorld(settings, settings.blocksOf(solid), tree, blocks, block -> isNear(block, region));
    }

    private boolean isNear(BlockId block, Bounds region) {
        Bounds reach = tree.layout()
                .boundsOf(block)
                .grown(EDIT_MARGIN_CELLS * tree.layout().spacing(block.level()));
        for (int axis = 0; axis < 3; axis++) {
            if (region.max().get(axis) < reach.min().get(axis)
                    || region.min().get(axis) > reach.max().get(axis)) {
                return false;
            }
        }
        return true;
    }

    public Octree tree() {
        return tree;
    }

    /** Returns the mesh of every block, empty ones included, in the tree's order. */
    public Map<BlockId, Mesh> blocks() {
        return Collections.unmodifiableMap(blocks);
    }

    /** Returns the blocks that were meshed for this world, and not taken over. */
    public List<BlockId> meshed() {
        return meshed;
    }

    /** Returns the blocks that the world before had, and this one has not. */
    public List<BlockId> removed() {
        return removed;
    }

    /**
     * Returns all blocks as one mesh, in which each keeps its own nodes. The element data "block" is a position in {@link
     * Octree#blocks}, and "level" is that block's level.
     */
    public Mesh toMesh() {
        return new JoinedBlocks(blocks).sideBySide();
    }

    /** Returns {@link #toMesh} with one node where several blocks have theirs in the same place. */
    public Mesh toWeldedMesh() {
        return new JoinedBlocks(blocks).welded(tree.layout());
    }
}
