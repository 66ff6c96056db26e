package dev.isolane.mesh;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small meshes whose sizes and counts are known. */
public final class SampleMeshes {
    private static final double HEIGHT = Math.sqrt(3) / 2;
    private static final int[] QUARTER_TURN_Z = {1, 2, 3, 0, 5, 6, 7, 4};
    private static final int[] QUARTER_TURN_X = {3, 2, 6, 7, 0, 1, 5, 4};

    private SampleMeshes() {}

    /** Returns the nodes of the element whose edges are straight and all of length 1. */
    public static double[] regular(ElementType type) {
        double[] corners = switch (type.linear()) {
            case LINE -> new double[] {0, 0, 0, 1, 0, 0};
            case TRIANGLE -> new double[] {0, 0, 0, 1, 0, 0, 0.5, HEIGHT, 0};
            case QUAD -> new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
            case TET -> new double[] {0, 0, 0, 1, 0, 0, 0.5, HEIGHT, 0, 0.5, HEIGHT / 3, Math.sqrt(2.0 / 3)};
            case PYRAMID -> new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0.5, 0.5, Math.sqrt(0.5)};
            case WEDGE -> new double[] {0, 0, 0, 1, 0, 0, 0.5, HEIGHT, 0, 0, 0, 1, 1, 0, 1, 0.5, HEIGHT, 1};
            default -> new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1};
        };
        double[] points = Arrays.copyOf(corners, 3 * type.nodeCount());
        for (int at = corners.length; at < points.length; at++) {
            int edge = at / 3 - type.cornerCount();
            points[at] =
                    (points[3 * type.edgeCorner(edge, 0) + at % 3] + points[3 * type.edgeCorner(edge, 1) + at % 3]) / 2;
        }
        return points;
    }

    public static Mesh single(ElementType type) {
        return Mesh.of(regular(type), type, IntStream.range(0, type.nodeCount()).toArray());
    }

    /** Returns the unit cube as n by n by n hexes, x fastest. */
    public static Mesh hexBlock(int n) {
        int row = n + 1;
        int layer = row * row;
        double[] coordinates = new double[3 * layer * row];
        IntArrayList hexes = new IntArrayList();
        for (int node = 0; node < layer * row; node++) {
            int[] place = {node % row, node / row % row, node / layer};
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * node + axis] = (double) place[axis] / n;
            }
            if (place[0] < n && place[1] < n && place[2] < n) {
                for (int base : new int[] {node, node + layer}) {
                    hexes.addAll(IntArrayList.of(base, base + 1, base + row + 1, base + row));
                }
            }
        }
        return Mesh.of(coordinates, ElementType.HEX, hexes.toIntArray());
    }

    /** Returns the unit cube as a conforming mix of turned hexes, wedges, pyramids and tets, numbered at random. */
    public static Mesh mixedBlock(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Mesh block = hexBlock(n);
        DoubleArrayList coordinates = new DoubleArrayList(block.coordinates());
        List<ElementType> types = new ArrayList<>();
        IntArrayList nodes = new IntArrayList();
        for (int cell = 0; cell < block.elementCount(); cell++) {
            int[] hex = Arrays.copyOfRange(block.connectivity(), 8 * cell, 8 * cell + 8);
            if ((cell % n + cell / n % n) % 2 == 1) {
                types.addAll(List.of(ElementType.WEDGE, ElementType.WEDGE));
                nodes.addAll(IntArrayList.wrap(pick(hex, 0, 1, 2, 4, 5, 6, 7, 6, 4, 3, 2, 0)));
            } else if (random.nextInt(3) == 0) {
                int apex = coordinates.size() / 3;
                for (int axis = 0; axis < 3; axis++) {
                    coordinates.add(
                            (coordinates.getDouble(3 * hex[0] + axis) + coordinates.getDouble(3 * hex[6] + axis)) / 2);
                }
                for (int face = 0; face < 6; face++) {
                    types.add(ElementType.PYRAMID);
                    for (int position = 3; position >= 0; position--) {
                        nodes.add(hex[ElementType.HEX.faceCorner(face, position)]);
                    }
                    nodes.add(apex);
                }
            } else {
                for (int turn = 0; turn < 8; turn++) {
                    hex = pick(hex, random.nextBoolean() ? QUARTER_TURN_X : QUARTER_TURN_Z);
                }
                types.add(ElementType.HEX);
                nodes.addAll(IntArrayList.wrap(hex));
            }
        }
        return renumbered(
                Mesh.of(coordinates.toDoubleArray(), types.toArray(ElementType[]::new), nodes.toIntArray()), seed);
    }

    /** Returns the same elements on nodes that are numbered at random. */
    public static Mesh renumbered(Mesh mesh, long seed) {
        int[] numbers = IntArrays.shuffle(IntStream.range(0, mesh.nodeCount()).toArray(), new Random(seed));
        double[] coordinates = new double[mesh.coordinates().length];
        for (int node = 0; node < numbers.length; node++) {
            System.arraycopy(mesh.coordinates(), 3 * node, coordinates, 3 * numbers[node], 3);
        }
        ElementType[] types =
                IntStream.range(0, mesh.elementCount()).mapToObj(mesh::type).toArray(ElementType[]::new);
        return Mesh.of(coordinates, types, pick(numbers, mesh.connectivity()));
    }

    private static int[] pick(int[] values, int... positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }
}
