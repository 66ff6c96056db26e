package dev.isolane.mesh.convert;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.Welding;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;

/**
 * Joins nodes that lie within a millionth of a mesh's extent, the diagonal of the box around its elements.
 *
 * <p>Of the nodes that join, the lowest keeps its place and data, and is in the sets of them all. No node moves farther
 * than that millionth, however long a chain of near nodes is. An element that loses its volume, area or length is
 * dropped. A quad that loses an edge becomes a triangle, and a volume element that does repeats a node. Nodes that no
 * element used are left alone. All else keeps its order, data and sets. Instances are immutable and thread-safe.
 */
public final class NodeWelder {
    private final Execution execution;

    private NodeWelder(Execution execution) {
        this.execution = execution;
    }

    /** Returns the welder that runs on all cores. */
    public static NodeWelder defaults() {
        return new NodeWelder(Execution.allCores());
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public NodeWelder execution(Execution execution) {
        return new NodeWelder(execution);
    }

    /**
     * Returns the welded mesh, which is the given one if no nodes join.
     *
     * @throws BadInputException if a node is not finite
     */
    public Mesh weld(Mesh mesh) {
        Xyz.requireFinite(mesh);
        try (Job job = Job.start(execution)) {
            return Welding.weld(mesh, job);
        }
    }
}
