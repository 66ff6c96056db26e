package dev.isolane.mesh.lod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Random trees and fields, and a weld that shares no code with the library's. */
final class Worlds {
    private Worlds() {}

    /** Returns one root block, on coordinates that round. */
    static BlockLayout layout(int blockSize, int levels) {
        double side = 0.1 * (blockSize << (levels - 1));
        return BlockLayout.of(Bounds.of(0.3, 0.3 + side, -7, -7 + side, 1000, 1000 + side), 0.1, blockSize, levels);
    }

    /** Splits down to one random point, so that all levels occur, and elsewhere by chance. */
    static Octree randomTree(BlockLayout layout, SplittableRandom random) {
        int finest = 1 << (layout.levels() - 1);
        BlockId goal = new BlockId(0, random.nextInt(finest), random.nextInt(finest), random.nextInt(finest));
        double chance = random.nextDouble(0.6 / layout.levels());
        return Octree.of(
                layout,
                block -> random.nextDouble() < chance
                        || block.equals(new BlockId(
                                block.level(),
                                goal.i() >> block.level(),
                                goal.j() >> block.level(),
                                goal.k() >> block.level())));
    }

    /** Returns white noise, unrelated from one spacing to the next, with zeros, infinities and NaN among its values. */
    static Field whiteNoise(long seed, double shareInside) {
        double[] special = {
            0, 0, -0.0, 1, -1, 1e-300, -1e-12, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
        };
        return Field.of((x, y, z, spacing) -> {
            long hash = seed;
            for (double input : new double[] {x, y, z, spacing}) {
                hash = HashCommon.murmurHash3(hash + Double.doubleToLongBits(input));
            }
            double uniform = (hash >>> 11) * 0x1p-53;
            return switch ((int) (seed % 3)) {
                case 0 -> uniform - shareInside;
                case 1 -> uniform < shareInside ? -1 : 1;
                default -> special[(int) (uniform * special.length)];
            };
        });
    }

    /** Returns a field that is outside on the sides of the bounds, so that its surface is closed. */
    static Field enclosed(Field field, BlockLayout layout) {
        Vec3 middle = layout.bounds().min().plus(layout.bounds().extent().times(0.5));
        double side = layout.bounds().extent().x() - layout.spacing(0);
        Field box = Field.parse("box(s, s, s)", Map.of("s", side)).translate(middle.x(), middle.y(), middle.z());
        return field.intersection(box.times(1e6));
    }

    /** Joins meshes only where coordinates are bit-identical. */
    static Mesh welded(Collection<Mesh> blocks) {
        Map<Vec3, Integer> numbers = new HashMap<>();
        DoubleArrayList coordinates = new DoubleArrayList();
        IntArrayList connectivity = new IntArrayList();
        for (Mesh block : blocks) {
            for (int node : block.connectivity()) {
                if (numbers.putIfAbsent(block.point(node), numbers.size()) == null) {
                    coordinates.addElements(coordinates.size(), block.coordinates(), 3 * node, 3);
                }
                connectivity.add((int) numbers.get(block.point(node)));
            }
        }
        return Mesh.of(coordinates.toDoubleArray(), ElementType.TRIANGLE, connectivity.toIntArray());
    }

    static Vec3 vector(Mesh mesh, String name, int node) {
        double[] values = mesh.nodeData().get(name).doubles();
        return new Vec3(values[3 * node], values[3 * node + 1], values[3 * node + 2]);
    }

    static void assertSame(Mesh actual, Mesh expected) {
        assertThat(actual.coordinates()).isEqualTo(expected.coordinates());
        assertThat(actual.connectivity()).isEqualTo(expected.connectivity());
        assertThat(actual.nodeData().keySet()).isEqualTo(expected.nodeData().keySet());
        expected.nodeData()
                .forEach((name, data) ->
                        assertThat(actual.nodeData().get(name).doubles()).isEqualTo(data.doubles()));
    }
}
