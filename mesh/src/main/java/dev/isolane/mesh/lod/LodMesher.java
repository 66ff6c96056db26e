package dev.isolane.mesh.lod;

import dev.isolane.field.Field;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * Meshes the surface of a solid in blocks of different resolution.
 *
 * <p>The blocks of a balanced tree, joined where their coordinates are bit-identical, form an oriented 2-manifold with no
 * zero-area triangle and none that cross, open only at the outside of the tree. That holds however the field depends on the spacing, because
 * a sample is taken at the finest spacing of all blocks that touch its position. Nodes stay a thousandth of an edge away
 * from samples, so shapes aligned with the cells come out that much too large.
 *
 * <p>As in Lengyel's Transvoxel algorithm (Voxel-Based Terrain for Real-Time Virtual Simulations, 2010), the coarse side
 * of a seam adapts to the fine one. Here its cells are split in place, so no shader has to move them.
 *
 * <p>Instances are immutable and thread-safe. Each keeps a few megabytes of scratch for each thread that has used it at
 * once, so reuse one.
 */
public final class LodMesher {
    /** The node data that holds the x, y and z of the sample in the solid from which a node is measured. */
    public static final String SAMPLE_FROM = "sample_from";

    /** The node data that holds the x, y and z of the sample outside towards which a node is measured. */
    public static final String SAMPLE_TO = "sample_to";

    /** The node data that tells how far from the first sample to the second a node lies, between 0 and 1. */
    public static final String FRACTION = "fraction";

    final BlockLayout layout;
    final boolean normals;
    final boolean provenance;
    final Execution execution;
    private final CaseCache cases = new CaseCache();
    private final Queue<BlockTracer> idleTracers = new ConcurrentLinkedQueue<>();

    private LodMesher(BlockLayout layout, boolean normals, boolean provenance, Execution execution) {
        this.layout = layout;
        this.normals = normals;
        this.provenance = provenance;
        this.execution = execution;
    }

    /** Returns a mesher without node data, on all cores. */
    public static LodMesher on(BlockLayout layout) {
        return new LodMesher(layout, false, false, Execution.allCores());
    }

    /** Adds outward unit normals as the node data "normal". Blocks that share a node give it the same bits. */
    public LodMesher normals(boolean wanted) {
        return new LodMesher(layout, wanted, provenance, execution);
    }

    /**
     * Adds the node data {@link #SAMPLE_FROM}, {@link #SAMPLE_TO} and {@link #FRACTION}, with which materials and colours
     * can be carried from samples to nodes.
     */
    public LodMesher provenance(boolean wanted) {
        return new LodMesher(layout, normals, wanted, execution);
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public LodMesher execution(Execution chosen) {
        return new LodMesher(layout, normals, provenance, chosen);
    }

    /** Meshes the surface of the points where the field is at or below zero. */
    public LodWorld mesh(Field field, Octree tree) {
        return mesh(field.below(0), tree);
    }

    /** Meshes all blocks of a tree, which must have this mesher's layout. */
    public LodWorld mesh(Solid solid, Octree tree) {
        return LodWorld.of(this, solid, tree);
    }

    /** Returns a mesher of single blocks, for a host that chooses and schedules them itself. */
    public BlockMesher blocksOf(Solid solid) {
        return new BlockMesher(this, solid);
    }

    boolean needsOrigins() {
        return normals || provenance;
    }

    /** Lends scratch for one block. A tracer whose work fails is left in disorder, and is not taken back. */
    Mesh withTracer(Function<BlockTracer, Mesh> work) {
        BlockTracer tracer = idleTracers.poll();
        if (tracer == null) {
            tracer = new BlockTracer(
                    cases, new BlockNodes(layout.blockSize(), needsOrigins()), KernelChoice.of(execution));
        }
        Mesh mesh = work.apply(tracer);
        idleTracers.add(tracer);
        return mesh;
    }
}
