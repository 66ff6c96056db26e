package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Divides triangles into panels, which hang together across edges that have just two triangles. A panel's front is the
 * side that most of its area faces. A one-sided panel has none, and its triangles count as they are.
 */
final class Panels {
    final TriangleList triangles;
    final EdgeRings edges;

    private final int[] panelOf;

    /** For each triangle, 1 if it faces as its panel does, -1 if it is turned, and 0 until it is reached. */
    private final byte[] facings;

    private final DoubleArrayList areas = new DoubleArrayList();
    private final DoubleArrayList leads = new DoubleArrayList();
    private final Buckets members;
    private boolean hasTurned;

    Panels(TriangleList triangles, Job job) {
        this.triangles = triangles;
        edges = new EdgeRings(triangles, job);
        panelOf = new int[triangles.count()];
        facings = new byte[triangles.count()];
        IntArrayList reached = new IntArrayList();
        for (int seed = 0; seed < panelOf.length; seed++) {
            job.poll(Mending.STAGE, seed);
            if (facings[seed] == 0) {
                if (!spread(seed, reached, job)) {
                    reached.forEach(triangle -> facings[triangle] = 1);
                }
                addPanel(reached);
            }
        }
        members = Buckets.of(panelOf, count(), Mending.STAGE, job);
    }

    /** Lists a seed's panel, and finds how each triangle faces beside the seed. Tells whether there are two sides. */
    private boolean spread(int seed, IntArrayList reached, Job job) {
        boolean twoSided = true;
        reached.clear();
        reached.add(seed);
        facings[seed] = 1;
        for (int index = 0; index < reached.size(); index++) {
            job.poll(Mending.STAGE, index + 1);
            int triangle = reached.getInt(index);
            for (int use = 3 * triangle; use < 3 * triangle + 3; use++) {
                if (edges.isPaired(use)) {
                    int other = edges.next(use);
                    // Neighbours that agree run along their edge in opposite directions.
                    int facing = -direction(use) * edges.direction(other);
                    if (facings[other / 3] == 0) {
                        facings[other / 3] = (byte) facing;
                        reached.add(other / 3);
                    }
                    twoSided &= facings[other / 3] == facing;
                }
            }
        }
        return twoSided;
    }

    private void addPanel(IntArrayList reached) {
        double area = 0;
        double lead = 0;
        for (int index = 0; index < reached.size(); index++) {
            int triangle = reached.getInt(index);
            double own = triangles.areaNormal(triangle).length();
            panelOf[triangle] = count();
            hasTurned |= facings[triangle] < 0;
            area += own;
            lead += facings[triangle] * own;
        }
        if (lead < 0) {
            reached.forEach(triangle -> facings[triangle] = (byte) -facings[triangle]);
        }
        areas.add(area);
        leads.add(Math.abs(lead));
    }

    int count() {
        return areas.size();
    }

    int panelOfUse(int use) {
        return panelOf[use / 3];
    }

    int[] trianglesOf(int panel) {
        return Arrays.copyOfRange(members.items(), members.start(panel), members.end(panel));
    }

    double area(int panel) {
        return areas.getDouble(panel);
    }

    /** Returns by how much the area that faces the panel's front exceeds the turned area. */
    double lead(int panel) {
        return leads.getDouble(panel);
    }

    /** Returns the {@link EdgeRings#direction} that a use has once its triangle faces as its panel does. */
    int direction(int use) {
        return facings[use / 3] * edges.direction(use);
    }

    /** Returns a corner of the panel. */
    Vec3 anyPoint(int panel) {
        return triangles.corner(members.item(members.start(panel)), 0);
    }

    /** Returns the volume of the cone from an apex to the panel, which is positive if the apex is behind it. */
    double cone(int panel, Vec3 apex) {
        double sum = 0;
        for (int triangle : trianglesOf(panel)) {
            sum += triangles.corner(triangle, 0).minus(apex).dot(areaNormalOfTriangle(triangle));
        }
        return sum / 3;
    }

    /** Returns the sum of the normals, each as long as its triangle's area. */
    Vec3 areaNormal(int panel) {
        Vec3 sum = Vec3.ZERO;
        for (int triangle : trianglesOf(panel)) {
            sum = sum.plus(areaNormalOfTriangle(triangle));
        }
        return sum;
    }

    private Vec3 areaNormalOfTriangle(int triangle) {
        return triangles.areaNormal(triangle).times(facings[triangle]);
    }

    /** Lists the triangles in their order, with some copies of each panel. A negative number turns the panel over. */
    TriangleList list(int[] copies, Job job) {
        if (!hasTurned && Arrays.stream(copies).allMatch(count -> count == 1)) {
            return triangles;
        }
        TriangleList list = new TriangleList(triangles.coordinates());
        for (int triangle = 0; triangle < panelOf.length; triangle++) {
            job.poll(Mending.STAGE, triangle);
            int signed = facings[triangle] * copies[panelOf[triangle]];
            int second = triangles.node(triangle, signed > 0 ? 1 : 2);
            int third = triangles.node(triangle, signed > 0 ? 2 : 1);
            for (int copy = 0; copy < Math.abs(signed); copy++) {
                list.add(triangles.node(triangle, 0), second, third);
            }
        }
        return list;
    }
}
