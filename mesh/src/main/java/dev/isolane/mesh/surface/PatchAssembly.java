package dev.isolane.mesh.surface;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;

/** Writes the living triangles of a patch, and the nodes that they use. */
final class PatchAssembly implements Assembly {
    private final GridGeometry geometry;
    private final Patch patch;

    /** The number in the result of each of the patch's nodes, or {@link Patch#NONE} if it is unused. */
    private final int[] numbers;

    private int nodeCount;
    private int triangleCount;

    PatchAssembly(GridGeometry geometry, Patch patch) {
        this.geometry = geometry;
        this.patch = patch;
        this.numbers = new int[patch.nodeCount()];
        Arrays.fill(numbers, Patch.NONE);
        count();
    }

    private void count() {
        for (int triangle = 0; triangle < patch.triangleCount(); triangle++) {
            if (!patch.isAlive(triangle)) {
                continue;
            }
            triangleCount++;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int node = patch.triangles.getInt(corner);
                if (numbers[node] == Patch.NONE) {
                    numbers[node] = nodeCount++;
                }
            }
        }
    }

    @Override
    public Mesh fill(Job job) {
        double[] coordinates = new double[3 * MeshSize.require(nodeCount, 3, geometry.grid())];
        int[] connectivity = new int[3 * triangleCount];
        job.together(() -> placeNodes(coordinates), () -> connect(connectivity));
        if (patch.quadStarts.isEmpty()) {
            return TrustedMesh.of(coordinates, ElementType.TRIANGLE, connectivity);
        }
        return Quads.join(coordinates, connectivity, patch, job);
    }

    private void placeNodes(double[] coordinates) {
        Grid grid = geometry.grid();
        for (int node = 0; node < numbers.length; node++) {
            int number = numbers[node];
            long key = patch.keys.getLong(node);
            if (number != Patch.NONE && NodeKey.isInner(key)) {
                Vec3 index = patch.place(node);
                for (int axis = 0; axis < 3; axis++) {
                    coordinates[3 * number + axis] = grid.coordinate(axis, index.x(), index.y(), index.z());
                }
            } else if (number != Patch.NONE) {
                double fraction = Crossings.cleared(patch.fractions.getDouble(node));
                geometry.place(NodeKey.start(key), NodeKey.direction(key), fraction, coordinates, number);
            }
        }
    }

    private void connect(int[] connectivity) {
        boolean mirrored = geometry.isMirrored();
        int at = 0;
        for (int triangle = 0; triangle < patch.triangleCount(); triangle++) {
            if (patch.isAlive(triangle)) {
                connectivity[at++] = numbers[patch.triangles.getInt(3 * triangle)];
                connectivity[at++] = numbers[patch.triangles.getInt(3 * triangle + (mirrored ? 2 : 1))];
                connectivity[at++] = numbers[patch.triangles.getInt(3 * triangle + (mirrored ? 1 : 2))];
            }
        }
    }

    @Override
    public BitSet capNodes() {
        BitSet nodes = new BitSet();
        for (int node = 0; node < numbers.length; node++) {
            long key = patch.keys.getLong(node);
            boolean isSample = !NodeKey.isInner(key) && NodeKey.direction(key) == 0;
            if (isSample && !patch.merged.get(node) && numbers[node] != Patch.NONE) {
                nodes.set(numbers[node]);
            }
        }
        return nodes;
    }

    @Override
    public long[] nodeIds() {
        long[] ids = new long[nodeCount];
        for (int node = 0; node < numbers.length; node++) {
            if (numbers[node] != Patch.NONE) {
                ids[numbers[node]] = NodeKey.id(patch.keys.getLong(node), geometry.grid());
            }
        }
        return ids;
    }
}
