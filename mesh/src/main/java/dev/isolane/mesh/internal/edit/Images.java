package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The nodes of a periodic cell that stand for one point. Whatever happens to one must happen to all, so they change
 * only in a zone that is the whole mesh, on one thread.
 */
public final class Images {
    /** Two shifts by whole periods are the same if they differ by less than this share. */
    private static final double SAME_SHIFT = 1e-8;

    private final EditMesh mesh;
    private final Int2ObjectMap<int[]> groups = new Int2ObjectOpenHashMap<>();
    private final BitSet grouped = new BitSet();

    Images(EditMesh mesh, int[] pairs) {
        this.mesh = mesh;
        for (int at = 0; at < pairs.length; at += 2) {
            group(IntStream.concat(Arrays.stream(of(pairs[at])), Arrays.stream(of(pairs[at + 1])))
                    .distinct()
                    .toArray());
        }
    }

    public boolean exist(int node) {
        return grouped.get(node);
    }

    /** Returns a node and its images. */
    public int[] of(int node) {
        return exist(node) ? groups.get(node) : new int[] {node};
    }

    /** Tells whether an edge has images. */
    public boolean exist(int from, int to) {
        return exist(from) && exist(to) && ofEdge(from, to).length > 2;
    }

    /** Returns the ends of an edge, and then those of each of its images. */
    public int[] ofEdge(int from, int to) {
        if (!exist(from) || !exist(to)) {
            return new int[] {from, to};
        }
        IntArrayList ends = IntArrayList.of(from, to);
        for (int start : of(from)) {
            Vec3 shift = mesh.point(start).minus(mesh.point(from));
            for (int end : of(to)) {
                if (mesh.point(end).minus(mesh.point(to)).minus(shift).length() < SAME_SHIFT * shift.length()) {
                    ends.add(start);
                    ends.add(end);
                }
            }
        }
        return ends.toIntArray();
    }

    /** Returns where an image goes when its node goes to a target. Coordinates that were equal stay so, to the last bit. */
    static Vec3 follow(Vec3 image, Vec3 start, Vec3 target) {
        return new Vec3(
                follow(image.x(), start.x(), target.x()),
                follow(image.y(), start.y(), target.y()),
                follow(image.z(), start.z(), target.z()));
    }

    private static double follow(double own, double start, double target) {
        return own == start ? target : own + (target - start);
    }

    void group(int[] nodes) {
        for (int index = 0; nodes.length > 1 && index < nodes.length; index++) {
            groups.put(nodes[index], nodes);
            grouped.set(nodes[index]);
        }
    }

    /** Forgets a node whose number is free again. */
    void forget(int node) {
        if (exist(node)) {
            groups.remove(node);
            grouped.clear(node);
        }
    }
}
