package dev.isolane.mesh.convert;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.Map;

/**
 * Turns all elements into their linear or their quadratic forms. Elements keep their numbers, data and sets.
 *
 * <p>Instances are immutable and thread-safe.
 */
public final class OrderConverter {
    private static final String STAGE = "changing the order";

    private final boolean quadratic;
    private final Execution execution;

    private OrderConverter(boolean quadratic, Execution execution) {
        this.quadratic = quadratic;
        this.execution = execution;
    }

    /** Removes the mid-edge nodes. The other nodes keep their order. */
    public static OrderConverter toLinear() {
        return new OrderConverter(false, Execution.allCores());
    }

    /**
     * Adds a node in the middle of each edge that has none, after the old nodes. It gets the mean of its ends' data, or
     * for integers the lower node's, and joins the node sets that hold both ends. A set that lies on the boundary stays
     * on it.
     */
    public static OrderConverter toQuadratic() {
        return new OrderConverter(true, Execution.allCores());
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public OrderConverter execution(Execution execution) {
        return new OrderConverter(quadratic, execution);
    }

    /** Returns the converted mesh, which is the given one if all of its elements have that order. */
    public Mesh convert(Mesh mesh) {
        if (mesh.types().stream().allMatch(type -> type.isQuadratic() == quadratic)) {
            return mesh;
        }
        try (Job job = Job.start(execution)) {
            Mesh result = quadratic ? withMidNodes(mesh, job) : withoutMidNodes(mesh, job);
            for (Map.Entry<String, DataArray> data : mesh.elementData().entrySet()) {
                result = result.withElementData(data.getKey(), data.getValue());
            }
            return result.withElementSets(mesh.elementSets()).withFaceSets(mesh.faceSets());
        }
    }

    private static Mesh withoutMidNodes(Mesh mesh, Job job) {
        MeshAssembly elements = new MeshAssembly(
                mesh.elementCount(), element -> mesh.type(element).linear(), job, STAGE);
        for (int element = 0; element < mesh.elementCount(); element++) {
            elements.addFirstNodes(mesh, element, mesh.type(element).cornerCount());
        }
        boolean[] corner = elements.usedNodes(mesh.nodeCount());
        boolean[] midEdge = new boolean[corner.length];
        for (int node : mesh.connectivity()) {
            midEdge[node] = !corner[node];
        }
        return elements.onNodesOf(mesh, Lineage.keeping(midEdge.length, node -> !midEdge[node]));
    }

    private static Mesh withMidNodes(Mesh mesh, Job job) {
        AddedNodes added = new AddedNodes(mesh, job);
        added.adoptMidNodes();
        int stride =
                mesh.types().stream().mapToInt(ElementType::edgeCount).max().orElse(0);
        int[] edges = added.edgesOfElements(stride);
        MeshAssembly elements = new MeshAssembly(
                mesh.elementCount(), element -> mesh.type(element).quadratic(), job, STAGE);
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            elements.addFirstNodes(mesh, element, type.nodeCount());
            for (int edge = 0; !type.isQuadratic() && edge < type.edgeCount(); edge++) {
                elements.add(added.onEdge(element, CornerSets.ofEdge(type, edge), edges[stride * element + edge]));
            }
        }
        return AddedNodeValues.carry(mesh, added, elements.on(added.extend(3, mesh.coordinates())), job);
    }
}
