package dev.isolane.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the surface guarantee and measures a surface, with none of the library's own topology. */
public final class Surface {
    public final List<int[]> triangles = new ArrayList<>();
    public final List<int[]> border = new ArrayList<>();
    public double area;
    public double volume;
    public double leastArea = Double.POSITIVE_INFINITY;
    private final Mesh mesh;

    /** Fails unless the mesh is an oriented manifold with no flat triangle and no unused or coincident node. */
    public Surface(Mesh mesh) {
        this.mesh = mesh;
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int corner = 2; corner < mesh.type(element).nodeCount(); corner++) {
                triangles.add(
                        new int[] {mesh.node(element, 0), mesh.node(element, corner - 1), mesh.node(element, corner)});
            }
        }
        measure();
        checkPlaces();
        checkFans();
    }

    public Vec3 node(int node) {
        double[] all = mesh.coordinates();
        return new Vec3(all[3 * node] + 0.0, all[3 * node + 1] + 0.0, all[3 * node + 2] + 0.0);
    }

    public Vec3 normal(int[] triangle) {
        return node(triangle[1])
                .minus(node(triangle[0]))
                .cross(node(triangle[2]).minus(node(triangle[0])));
    }

    private void measure() {
        double largest = 0;
        for (int[] triangle : triangles) {
            double own = normal(triangle).length() / 2;
            area += own;
            volume += node(triangle[0]).minus(node(0)).dot(normal(triangle)) / 6;
            leastArea = Math.min(leastArea, own);
            largest = Math.max(largest, own);
        }
        assertThat(leastArea).as("least area").isGreaterThan(1e-12 * largest);
    }

    private void checkPlaces() {
        Set<Vec3> places = new HashSet<>();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            check(node(node).isFinite() && places.add(node(node)), "a node is doubled or not finite", node);
        }
    }

    private void checkFans() {
        Long2IntOpenHashMap apexes = new Long2IntOpenHashMap();
        int[] uses = new int[mesh.nodeCount()];
        int[] fanStart = new int[mesh.nodeCount()];
        for (int[] triangle : triangles) {
            for (int corner = 0; corner < 3; corner++) {
                long edge = edge(triangle[corner], triangle[(corner + 1) % 3]);
                check(!apexes.containsKey(edge), "an edge is used twice in one direction", triangle[corner]);
                apexes.put(edge, triangle[(corner + 2) % 3]);
                uses[triangle[corner]]++;
                fanStart[triangle[corner]] = triangle[(corner + 1) % 3];
            }
        }
        for (long edge : new LongOpenHashSet(apexes.keySet())) {
            int tail = (int) (edge >> 32);
            int head = (int) edge;
            if (!apexes.containsKey(edge(head, tail))) {
                border.add(new int[] {tail, head});
                fanStart[tail] = head;
            } else {
                check(apexes.get(edge) != apexes.get(edge(head, tail)), "a triangle occurs twice", tail);
            }
        }
        for (int node = 0; node < uses.length; node++) {
            int length = 0;
            for (int next = fanStart[node];
                    apexes.containsKey(edge(node, next)) && (length == 0 || next != fanStart[node]);
                    length++) {
                next = apexes.get(edge(node, next));
            }
            check(length > 0 && length == uses[node], "a node is unused or pinched", node);
        }
    }

    private static long edge(int one, int other) {
        return ((long) one << 32) | other;
    }

    private void check(boolean holds, String fault, int node) {
        if (!holds) {
            throw new AssertionError(fault + " at " + node(node));
        }
    }

    public int euler() {
        return mesh.nodeCount() - (3 * triangles.size() + border.size()) / 2 + triangles.size();
    }

    public Surface closed() {
        border.forEach(edge -> check(false, "the surface is open", edge[0]));
        return this;
    }

    public Surface openOnlyOn(Bounds bounds) {
        for (int[] edge : border) {
            boolean inPlane = false;
            for (int axis = 0; axis < 3; axis++) {
                double place = node(edge[0]).get(axis);
                inPlane |= place == node(edge[1]).get(axis)
                        && (place == bounds.min().get(axis)
                                || place == bounds.max().get(axis));
            }
            check(inPlane, "the surface is open within the bounds", edge[0]);
        }
        return this;
    }
}
