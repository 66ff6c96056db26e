package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Boxes or tets from the cells of a sheared grid, stored with faults, and what they should come out as. Walls are there
 * once or twice, quads have either diagonal, triangles are turned, and corners are off by rounding. A loose box may
 * overlap them, or hold them as its cavities.
 */
final class RandomAssembly {
    private static final int[][] BOX = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };
    private static final int[][] TETS_OF_BOX = {
        {0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}
    };

    private enum Extra {
        NONE,
        OVERLAPPING,
        AROUND
    }

    /** A convex body, by the corners of its faces. */
    private record Body(List<List<Vec3>> faces, boolean present) {
        Vec3 centre() {
            List<Vec3> corners = faces.stream().flatMap(List::stream).toList();
            return corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
        }
    }

    private final SplittableRandom random;
    private final Vec3[] axes = new Vec3[3];
    private final double jitter;
    private final Map<Vec3, Boolean> probes = new LinkedHashMap<>();
    private final List<Vec3> nodes = new ArrayList<>();
    private final List<List<Integer>> triangles = new ArrayList<>();
    private double volume;
    private double area;

    RandomAssembly(SplittableRandom random) {
        this.random = random;
        double shear = random.nextBoolean() ? 0.25 : Double.MIN_VALUE;
        for (int axis = 0; axis < 3; axis++) {
            axes[axis] = cornerOf(1 << axis).plus(SampleParts.point(random, shear));
        }
        jitter = random.nextBoolean() ? 1e-7 : Double.MIN_VALUE;
        Extra extra = Extra.values()[random.nextInt(Extra.values().length)];
        List<Body> bodies = bodies();
        boolean insideOut = random.nextBoolean();
        store(bodies, extra == Extra.AROUND ? !insideOut : insideOut, extra);
        Vec3 low = extra == Extra.AROUND ? new Vec3(-1, -1, -1) : new Vec3(0.61, 0.43, 0.87);
        double side = extra == Extra.AROUND ? 6 : 1.7;
        if (extra != Extra.NONE) {
            store(List.of(new Body(boxFaces(low, side), true)), insideOut, Extra.OVERLAPPING);
        }
        for (Body body : bodies) {
            Vec3 way = body.centre().minus(low);
            boolean inExtra = extra != Extra.NONE
                    && IntStream.range(0, 3).allMatch(axis -> way.get(axis) > 0 && way.get(axis) < side);
            probes.put(placed(body.centre()), extra == Extra.AROUND ? !body.present : body.present || inExtra);
        }
        Collections.shuffle(triangles, new Random(random.nextLong()));
    }

    private static Vec3 cornerOf(int bits) {
        return new Vec3(bits & 1, (bits >> 1) & 1, (bits >> 2) & 1);
    }

    private Vec3 placed(Vec3 at) {
        return axes[0].times(at.x()).plus(axes[1].times(at.y())).plus(axes[2].times(at.z()));
    }

    /** Each body reaches the grid's sides. With turned faces, one that is walled in could not be told from a cavity. */
    private List<Body> bodies() {
        boolean tets = random.nextInt(3) == 0;
        int columns = random.nextInt(1, 5);
        int rows = tets ? 1 : random.nextInt(1, 4);
        int layers = tets ? 1 : random.nextInt(1, 3);
        double share = random.nextDouble(0.3, 1.1);
        List<Body> bodies = new ArrayList<>();
        for (int cell = 0; cell < columns * rows * layers; cell++) {
            int[] index = {cell % columns, cell / columns % rows, cell / columns / rows};
            Vec3 low = new Vec3(index[0], index[1], index[2]);
            for (int piece = 0; piece < (tets ? TETS_OF_BOX.length : 1); piece++) {
                List<List<Vec3>> faces = tets ? tetFaces(low, TETS_OF_BOX[piece]) : boxFaces(low, 1);
                bodies.add(new Body(faces, bodies.isEmpty() || random.nextDouble() < share));
            }
        }
        return bodies;
    }

    private static List<List<Vec3>> boxFaces(Vec3 low, double side) {
        List<List<Vec3>> faces = new ArrayList<>();
        for (int[] face : BOX) {
            faces.add(IntStream.of(face)
                    .mapToObj(bits -> low.plus(cornerOf(bits).times(side)))
                    .toList());
        }
        return faces;
    }

    private static List<List<Vec3>> tetFaces(Vec3 low, int[] tet) {
        List<List<Vec3>> faces = new ArrayList<>();
        for (int[] face : new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}) {
            faces.add(IntStream.of(face)
                    .mapToObj(corner -> low.plus(cornerOf(tet[corner])))
                    .toList());
        }
        return faces;
    }

    private static Vec3 key(List<Vec3> face) {
        return face.stream().reduce(Vec3.ZERO, Vec3::plus);
    }

    private void store(List<Body> bodies, boolean insideOut, Extra extra) {
        List<Body> present = bodies.stream().filter(Body::present).toList();
        Map<Vec3, Integer> owners = new HashMap<>();
        present.forEach(body -> body.faces.forEach(face -> owners.merge(key(face), 1, Integer::sum)));
        double shareStoredOnce = random.nextInt(3) / 2.0;
        boolean bodiesShareNodes = random.nextBoolean();
        boolean turns = random.nextInt(4) > 0;
        Map<Vec3, Boolean> skipsSecond = new HashMap<>();
        Map<Vec3, Integer> numbers = new HashMap<>();
        for (Body body : present) {
            if (!bodiesShareNodes) {
                numbers.clear();
            }
            // One face of a body at the most, so that its majority stays right.
            int turnedFace = turns ? random.nextInt(2 * body.faces.size()) : -1;
            for (int index = 0; index < body.faces.size(); index++) {
                List<Vec3> face = body.faces.get(index);
                boolean isWall = owners.get(key(face)) > 1;
                if (!isWall) {
                    measure(face, extra == Extra.AROUND ? -1 : 1);
                }
                if (!skipsSecond.getOrDefault(key(face), false)) {
                    storeFace(face, insideOut, index == turnedFace, numbers);
                }
                skipsSecond.put(key(face), random.nextDouble() < shareStoredOnce);
            }
        }
    }

    private void measure(List<Vec3> face, int sign) {
        Vec3 first = placed(face.get(0));
        Vec3 normal = placed(face.get(1))
                .minus(first)
                .cross(placed(face.get(2)).minus(first))
                .times((face.size() - 2) / 2.0);
        area += normal.length();
        volume += sign * first.dot(normal) / 3;
    }

    private void storeFace(List<Vec3> face, boolean insideOut, boolean mayTurn, Map<Vec3, Integer> numbers) {
        List<Integer> corners = new ArrayList<>();
        for (Vec3 corner : face) {
            corners.add(numbers.computeIfAbsent(corner, absent -> {
                nodes.add(placed(corner).plus(SampleParts.point(random, jitter)));
                return nodes.size() - 1;
            }));
        }
        Collections.rotate(corners, random.nextInt(corners.size()));
        for (int last = 2; last < corners.size(); last++) {
            boolean turned = insideOut != (mayTurn && random.nextInt(4) > 0);
            triangles.add(List.of(
                    corners.get(0), corners.get(turned ? last : last - 1), corners.get(turned ? last - 1 : last)));
        }
    }

    Mesh mesh() {
        double[] xyz = IntStream.range(0, 3 * nodes.size())
                .mapToDouble(at -> nodes.get(at / 3).get(at % 3))
                .toArray();
        int[] corners =
                triangles.stream().flatMap(List::stream).mapToInt(node -> node).toArray();
        return Mesh.of(xyz, ElementType.TRIANGLE, corners);
    }

    /** Returns the centre of each cell's bodies, and whether it is solid. */
    Map<Vec3, Boolean> probes() {
        return probes;
    }

    /** Returns the volume behind the boundary, in which the overlap with the loose box counts twice. */
    double volume() {
        return volume;
    }

    double area() {
        return area;
    }
}
