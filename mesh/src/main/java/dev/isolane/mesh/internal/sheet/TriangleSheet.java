package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some triangles of a part, continued beyond their border: at each point, the plane of the nearest one holds. */
public final class TriangleSheet implements Sheet {
    /** The hub of a fan has thousands of triangles, and a few of them tell its side. */
    private static final int MOST_RIVALS = 16;

    private final Mesh facets;
    private final int[] members;
    private final Vec3[] normals;
    private final SimplexTree tree;

    /** For each node, the members at it. It is only there if they bend so far that a nearest one may have the wrong side. */
    private final @Nullable Int2ObjectMap<IntList> rivals;

    /** Takes three nodes and a unit normal for each triangle. A triangle with a node twice stands for an edge. */
    TriangleSheet(Mesh facets, int[] members, Vec3[] normals, boolean bent, Job job) {
        this.facets = facets;
        this.members = members;
        this.normals = normals;
        this.tree = SimplexTree.ofTriangles(facets.coordinates(), members, Job.UNREPORTED, job);
        this.rivals = bent ? membersAtNodes(members) : null;
    }

    private static Int2ObjectMap<IntList> membersAtNodes(int[] nodes) {
        Int2ObjectMap<IntList> found = new Int2ObjectOpenHashMap<>();
        for (int at = 0; at < nodes.length; at++) {
            IntList around = found.computeIfAbsent(nodes[at], unseen -> new IntArrayList());
            if (around.size() < MOST_RIVALS) {
                around.add(at / 3);
            }
        }
        return found;
    }

    public SimplexTree tree() {
        return tree;
    }

    /** Returns the plane of the triangles, if none of their nodes is further from it than a tolerance. */
    @Nullable
    PlaneSheet plane(double tolerance) {
        Vec3 area = Vec3.ZERO;
        for (int slot = 0; slot < tree.count(); slot++) {
            area = area.plus(tree.areaNormal(slot));
        }
        Vec3 normal = area.length() > 0 ? Vectors.unit(area) : normals[0];
        PlaneSheet plane =
                new PlaneSheet(facets.point(members[0]), normal.dot(normals[0]) < 0 ? normal.times(-1) : normal);
        boolean flat =
                Arrays.stream(members).allMatch(node -> Math.abs(plane.distance(facets.point(node))) <= tolerance);
        return flat && Arrays.stream(normals).allMatch(own -> own.dot(plane.normal()) > 0) ? plane : null;
    }

    @Override
    public Evaluator newEvaluator() {
        Nearest nearest = new Nearest(tree);
        return (points, count, results) -> {
            for (int index = 0; index < count; index++) {
                nearest.distance(points[0][index], points[1][index], points[2][index], Double.POSITIVE_INFINITY);
                Vec3 way = new Vec3(nearest.offset(0), nearest.offset(1), nearest.offset(2));
                Vec3 normal = normals[clearestAt(nearest, way)];
                results[0][index] = normal.dot(way);
                results[1][index] = normal.x();
                results[2][index] = normal.y();
                results[3][index] = normal.z();
            }
        };
    }

    /** Of the triangles that share the nearest point, the one that faces a point most directly tells its side. */
    private int clearestAt(Nearest nearest, Vec3 way) {
        int found = nearest.item();
        if (rivals == null) {
            return found;
        }
        IntList held = new IntArrayList(3);
        for (int corner = 0; corner < 3; corner++) {
            if (nearest.weight(corner) > 0) {
                held.add(members[3 * found + corner]);
            }
        }
        for (int rival : rivals.get(held.getInt(0))) {
            if (Math.abs(normals[rival].dot(way)) > Math.abs(normals[found].dot(way))
                    && IntArrayList.wrap(members)
                            .subList(3 * rival, 3 * rival + 3)
                            .containsAll(held)) {
                found = rival;
            }
        }
        return found;
    }
}
