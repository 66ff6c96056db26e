package dev.isolane.mesh.lod;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.spatial.PointIndex;
import dev.isolane.mesh.internal.util.NodeMerge;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;

/** Makes one mesh of a world's blocks, of which there is at least one. */
final class JoinedBlocks {
    private final Map<BlockId, Mesh> blocks;
    private final int nodeCount;
    private final int triangleCount;

    JoinedBlocks(Map<BlockId, Mesh> blocks) {
        this.blocks = blocks;
        long nodes = blocks.values().stream().mapToLong(Mesh::nodeCount).sum();
        long triangles = blocks.values().stream().mapToLong(Mesh::elementCount).sum();
        if (3 * Math.max(nodes, triangles) > Require.MAX_ARRAY_LENGTH) {
            throw new BadInputException("the blocks have " + triangles
                    + " triangles, too many to index as one mesh; use a larger cell size or less detail");
        }
        nodeCount = (int) nodes;
        triangleCount = (int) triangles;
    }

    Mesh sideBySide() {
        Mesh mesh = TrustedMesh.of(joined(3, Mesh::coordinates), ElementType.TRIANGLE, connectivity());
        for (Map.Entry<String, DataArray> data :
                blocks.values().iterator().next().nodeData().entrySet()) {
            int components = data.getValue().components();
            double[] values = joined(
                    components,
                    block -> block.nodeData()
                            .getOrDefault(data.getKey(), data.getValue())
                            .doubles());
            mesh = mesh.withNodeData(data.getKey(), DataArray.of(components, values));
        }
        return withBlockData(mesh);
    }

    private double[] joined(int components, Function<Mesh, double[]> valuesOf) {
        double[] all = new double[components * nodeCount];
        int filled = 0;
        for (Mesh block : blocks.values()) {
            double[] values = valuesOf.apply(block);
            System.arraycopy(values, 0, all, filled, values.length);
            filled += values.length;
        }
        return all;
    }

    private int[] connectivity() {
        int[] all = new int[3 * triangleCount];
        int filled = 0;
        int firstNode = 0;
        for (Mesh block : blocks.values()) {
            for (int node : block.connectivity()) {
                all[filled++] = firstNode + node;
            }
            firstNode += block.nodeCount();
        }
        return all;
    }

    private Mesh withBlockData(Mesh mesh) {
        long[] positions = new long[triangleCount];
        long[] levels = new long[triangleCount];
        int position = 0;
        int filled = 0;
        for (Map.Entry<BlockId, Mesh> block : blocks.entrySet()) {
            int end = filled + block.getValue().elementCount();
            Arrays.fill(positions, filled, end, position++);
            Arrays.fill(levels, filled, end, block.getKey().level());
            filled = end;
        }
        return mesh.withElementData("block", DataArray.of(1, positions))
                .withElementData("level", DataArray.of(1, levels));
    }

    Mesh welded(BlockLayout layout) {
        return NodeMerge.apply(sideBySide(), firstInSamePlace(layout));
    }

    private int[] firstInSamePlace(BlockLayout layout) {
        int[] firsts = new int[nodeCount];
        PointIndex places = new PointIndex(0);
        IntArrayList firstInPlace = new IntArrayList();
        int number = 0;
        for (Map.Entry<BlockId, Mesh> block : blocks.entrySet()) {
            Bounds box = layout.boundsOf(block.getKey());
            for (int node = 0; node < block.getValue().nodeCount(); node++, number++) {
                Vec3 point = block.getValue().point(node);
                firsts[number] = number;
                if (isInSide(point, box)) {
                    int place = places.add(point.x(), point.y(), point.z());
                    if (place == firstInPlace.size()) {
                        firstInPlace.add(number);
                    }
                    firsts[number] = firstInPlace.getInt(place);
                }
            }
        }
        return firsts;
    }

    private static boolean isInSide(Vec3 point, Bounds box) {
        for (int axis = 0; axis < 3; axis++) {
            if (point.get(axis) == box.min().get(axis)
                    || point.get(axis) == box.max().get(axis)) {
                return true;
            }
        }
        return false;
    }
}
