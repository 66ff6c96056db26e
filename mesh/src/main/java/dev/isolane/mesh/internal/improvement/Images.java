package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes of a periodic cell that stand for one point. Whatever happens to one happens to all. */
final class Images {
    /** Two shifts by whole periods are the same if they differ by less than this share. */
    private static final double SAME_SHIFT = 1e-8;

    private final Draft draft;
    private final Int2ObjectMap<int[]> groups = new Int2ObjectOpenHashMap<>();

    /** Takes the matching nodes as pairs, one after the other. */
    Images(Draft draft, int[] pairs) {
        this.draft = draft;
        for (int at = 0; at < pairs.length; at += 2) {
            group(IntStream.concat(Arrays.stream(of(pairs[at])), Arrays.stream(of(pairs[at + 1])))
                    .distinct()
                    .toArray());
        }
    }

    /** Returns a node and its images. */
    int[] of(int node) {
        int[] group = groups.get(node);
        return group == null ? new int[] {node} : group;
    }

    /** Returns an edge and then its images. */
    List<int[]> ofEdge(int from, int to) {
        List<int[]> edges = new ArrayList<>(1);
        edges.add(new int[] {from, to});
        for (int start : of(from)) {
            if (start != from) {
                Vec3 shift = draft.point(start).minus(draft.point(from));
                for (int end : of(to)) {
                    if (draft.point(end).minus(draft.point(to)).minus(shift).length() < SAME_SHIFT * shift.length()) {
                        edges.add(new int[] {start, end});
                    }
                }
            }
        }
        return edges;
    }

    /** Makes nodes each other's images, whatever their numbers stood for in a trial that was undone. */
    void group(int[] nodes) {
        for (int node : nodes) {
            if (nodes.length > 1) {
                groups.put(node, nodes);
            } else {
                groups.remove(node);
            }
        }
    }

    /** Moves a node and its images. Coordinates that were equal stay equal to the last bit. */
    void move(int node, Vec3 target) {
        Vec3 start = draft.point(node);
        for (int image : of(node)) {
            Vec3 old = draft.point(image);
            draft.move(
                    image,
                    new Vec3(
                            follow(old.x(), start.x(), target.x()),
                            follow(old.y(), start.y(), target.y()),
                            follow(old.z(), start.z(), target.z())));
        }
    }

    private static double follow(double own, double start, double target) {
        return own == start ? target : own + (target - start);
    }
}
