package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Numbers the nodes that are left in a draft, in their old order, and gives them their data. */
final class NodeExport {
    /** For each node of the draft its new number, or -1. */
    final int[] numbers;

    private final GivenMesh source;
    private final Draft draft;
    private final int[] kept;

    NodeExport(GivenMesh source, Draft draft) {
        this.source = source;
        this.draft = draft;
        kept = IntStream.range(0, draft.nodeCount())
                .filter(node -> draft.tets.degree(node) > 0
                        || (node < draft.firstNodeCount && draft.tets.firstDegree(node) == 0))
                .toArray();
        numbers = new int[draft.nodeCount()];
        Arrays.fill(numbers, -1);
        for (int number = 0; number < kept.length; number++) {
            numbers[kept[number]] = number;
        }
    }

    double[] coordinates() {
        double[] xyz = new double[3 * kept.length];
        for (int number = 0; number < kept.length; number++) {
            System.arraycopy(draft.coordinates(), 3 * kept[number], xyz, 3 * number, 3);
        }
        return xyz;
    }

    /**
     * Integers stay with their nodes, and doubles are interpolated in the first mesh where a node is new or has moved.
     */
    Mesh withData(Mesh target, Locator locator, Job job) {
        if (source.mesh.nodeData().isEmpty()) {
            return target;
        }
        int[] origins = Arrays.stream(kept).map(draft::origin).toArray();
        Mesh result = target;
        for (Map.Entry<String, DataArray> data : source.mesh.nodeData().entrySet()) {
            result = result.withNodeData(data.getKey(), data.getValue().select(origins));
        }
        for (int number = 0; number < kept.length; number++) {
            job.poll(Schedule.STAGE, number);
            Vec3 point = draft.point(kept[number]);
            if (!point.equals(source.mesh.point(origins[number]))) {
                int tet = locator.find(point, locator.anyTetAt(origins[number]), any -> true);
                interpolate(tet, locator.weights(tet, point), result, number);
            }
        }
        return result;
    }

    private void interpolate(int tet, double[] weights, Mesh result, int node) {
        source.mesh.nodeData().forEach((name, data) -> {
            int components = data.components();
            for (int component = 0; !data.isInteger() && component < components; component++) {
                double sum = 0;
                double low = Double.POSITIVE_INFINITY;
                double high = Double.NEGATIVE_INFINITY;
                for (int corner = 0; corner < 4; corner++) {
                    if (weights[corner] > 0) {
                        double value = data.doubles()[components * source.tets.node(tet, corner) + component];
                        sum += weights[corner] * value;
                        low = Math.min(low, value);
                        high = Math.max(high, value);
                    }
                }
                // Clamping undoes the rounding that would make a constant vary.
                Objects.requireNonNull(result.nodeData().get(name)).doubles()[components * node + component] =
                        Math.max(low, Math.min(sum, high));
            }
        });
    }
}
