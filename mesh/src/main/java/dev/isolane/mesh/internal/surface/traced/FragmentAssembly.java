package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.surface.Assembly;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;

/** Writes the living triangles of a fragment, and the nodes that they use. */
public final class FragmentAssembly implements Assembly {
    private final GridGeometry geometry;
    private final Fragment fragment;

    /** The number in the result of each of the fragment's nodes, or {@link Fragment#NONE} if it is unused. */
    private final int[] numbers;

    private int nodeCount;
    private int triangleCount;

    public FragmentAssembly(GridGeometry geometry, Fragment fragment) {
        this.geometry = geometry;
        this.fragment = fragment;
        this.numbers = new int[fragment.nodeCount()];
        Arrays.fill(numbers, Fragment.NONE);
        count();
    }

    private void count() {
        for (int triangle = 0; triangle < fragment.triangleCount(); triangle++) {
            if (!fragment.isAlive(triangle)) {
                continue;
            }
            triangleCount++;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int node = fragment.triangles.getInt(corner);
                if (numbers[node] == Fragment.NONE) {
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
        if (fragment.quadStarts.isEmpty()) {
            return TrustedMesh.of(coordinates, ElementType.TRIANGLE, connectivity);
        }
        return Quads.join(coordinates, connectivity, fragment, job);
    }

    private void placeNodes(double[] coordinates) {
        Grid grid = geometry.grid();
        for (int node = 0; node < numbers.length; node++) {
            int number = numbers[node];
            long key = fragment.keys.getLong(node);
            if (number != Fragment.NONE && NodeKey.isInner(key)) {
                Vec3 index = fragment.place(node);
                for (int axis = 0; axis < 3; axis++) {
                    coordinates[3 * number + axis] = grid.coordinate(axis, index.x(), index.y(), index.z());
                }
            } else if (number != Fragment.NONE) {
                double fraction = Crossings.cleared(fragment.fractions.getDouble(node));
                geometry.place(NodeKey.start(key), NodeKey.direction(key), fraction, coordinates, number);
            }
        }
    }

    private void connect(int[] connectivity) {
        boolean mirrored = geometry.isMirrored();
        int at = 0;
        for (int triangle = 0; triangle < fragment.triangleCount(); triangle++) {
            if (fragment.isAlive(triangle)) {
                connectivity[at++] = numbers[fragment.triangles.getInt(3 * triangle)];
                connectivity[at++] = numbers[fragment.triangles.getInt(3 * triangle + (mirrored ? 2 : 1))];
                connectivity[at++] = numbers[fragment.triangles.getInt(3 * triangle + (mirrored ? 1 : 2))];
            }
        }
    }

    @Override
    public BitSet capNodes() {
        BitSet nodes = new BitSet();
        for (int node = 0; node < numbers.length; node++) {
            long key = fragment.keys.getLong(node);
            boolean isSample = !NodeKey.isInner(key) && NodeKey.direction(key) == 0;
            if (isSample && !fragment.merged.get(node) && numbers[node] != Fragment.NONE) {
                nodes.set(numbers[node]);
            }
        }
        return nodes;
    }

    @Override
    public long[] nodeIds() {
        long[] ids = new long[nodeCount];
        for (int node = 0; node < numbers.length; node++) {
            if (numbers[node] != Fragment.NONE) {
                ids[numbers[node]] = NodeKey.id(fragment.keys.getLong(node), geometry.grid());
            }
        }
        return ids;
    }
}
