package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.TetLocator;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Numbers the nodes that are left in an edited mesh, in their old order, and gives them their data and sets. */
final class NodeExport {
    private static final int BLOCK = 1 << 12;

    private final EditMesh edited;
    private final Mesh source;
    private final int[] kept;

    /** For each node its new number, or -1. */
    private final int[] numbers;

    /** Beside tets, the nodes that no element ever used stay too, as a solver's reference points do. */
    NodeExport(EditMesh edited) {
        this.edited = edited;
        this.source = edited.shape.mesh();
        BitSet neverUsed = new BitSet();
        if (edited.hasTets()) {
            neverUsed.set(0, source.nodeCount());
            Arrays.stream(source.connectivity()).forEach(neverUsed::clear);
        }
        kept = IntStream.range(0, edited.nodeSlotCount())
                .filter(node -> edited.isUsed(node) || neverUsed.get(node))
                .toArray();
        numbers = new int[edited.nodeSlotCount()];
        Arrays.fill(numbers, -1);
        for (int number = 0; number < kept.length; number++) {
            numbers[kept[number]] = number;
        }
    }

    int numberOf(int node) {
        return numbers[node];
    }

    double[] coordinates() {
        double[] xyz = new double[3 * kept.length];
        for (int number = 0; number < kept.length; number++) {
            System.arraycopy(edited.coordinates(), 3 * kept[number], xyz, 3 * number, 3);
        }
        return xyz;
    }

    Map<String, int[]> sets() {
        Map<String, int[]> carried = new LinkedHashMap<>();
        source.nodeSets().forEach((name, members) -> {
            IntStream added = IntStream.range(source.nodeCount(), edited.nodeSlotCount())
                    .filter(node ->
                            numbers[node] >= 0 && edited.shape.nodeSets().takesIn(name, originsOfFacetsAt(node)));
            carried.put(
                    name,
                    IntStream.concat(Arrays.stream(members), added)
                            .map(this::numberOf)
                            .filter(number -> number >= 0)
                            .toArray());
        });
        return carried;
    }

    /** Gives each node its own data, and a new one a neighbour's. */
    Mesh withOwnData(Mesh target) {
        int[] origins = Arrays.stream(kept).map(edited::origin).toArray();
        Mesh result = target;
        for (Map.Entry<String, DataArray> data : source.nodeData().entrySet()) {
            result = result.withNodeData(data.getKey(), data.getValue().select(origins));
        }
        return result;
    }

    /** Overwrites the doubles of the nodes that are new or have moved with those of the first tets in their places. */
    void interpolate(Mesh result, SimplexTree firstTets, Job job) {
        job.forRanges(Export.STAGE, kept.length, BLOCK, (from, to) -> {
            TetLocator locator = new TetLocator(firstTets);
            for (int number = from; number < to; number++) {
                Vec3 point = edited.point(kept[number]);
                if (!point.equals(source.point(edited.origin(kept[number])))) {
                    int tet = locator.locate(point.x(), point.y(), point.z());
                    interpolate(tet, locator, result, number);
                }
            }
        });
    }

    private IntStream originsOfFacetsAt(int node) {
        return Arrays.stream(edited.facets.star(node)).map(edited.facets::origin);
    }

    private void interpolate(int tet, TetLocator weights, Mesh result, int node) {
        source.nodeData().forEach((name, data) -> {
            int components = data.components();
            for (int component = 0; !data.isInteger() && component < components; component++) {
                double sum = 0;
                double low = Double.POSITIVE_INFINITY;
                double high = Double.NEGATIVE_INFINITY;
                for (int corner = 0; corner < 4; corner++) {
                    if (weights.weight(corner) > 0) {
                        double value = data.doubles()[components * edited.firstTets.node(tet, corner) + component];
                        sum += weights.weight(corner) * value;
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
