package dev.isolane.mesh;

import dev.isolane.field.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The volumes that the pieces of a closed surface, or of a boundary, enclose. It shares no code with the product. */
public final class PieceSizes {
    private PieceSizes() {}

    /** Returns the signed volumes in rising order, so that those of two meshes can be compared one by one. */
    public static double[] of(Mesh mesh) {
        List<int[]> triangles = Embedding.triangles(mesh);
        int[] names = IntStream.range(0, mesh.nodeCount()).toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int[] triangle : triangles) {
                int least = Math.min(names[triangle[0]], Math.min(names[triangle[1]], names[triangle[2]]));
                for (int node : triangle) {
                    changed |= names[node] != least;
                    names[node] = least;
                }
            }
        }
        Map<Integer, Double> volumes = new HashMap<>();
        for (int[] triangle : triangles) {
            Vec3 apex = mesh.point(names[triangle[0]]);
            Vec3 across = mesh.point(triangle[1])
                    .minus(apex)
                    .cross(mesh.point(triangle[2]).minus(apex));
            volumes.merge(names[triangle[0]], across.dot(mesh.point(triangle[0]).minus(apex)) / 6, Double::sum);
        }
        return volumes.values().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }
}
