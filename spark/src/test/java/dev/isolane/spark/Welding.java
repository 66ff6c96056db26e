package dev.isolane.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Vec3;
import dev.isolane.io.MeshReader;
import dev.isolane.io.internal.vtk.PvtuIndex;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Compares the pieces that an index lists with a mesh from one machine. */
final class Welding {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private Welding() {}

    static List<Path> piecesOf(Path index) throws IOException {
        return PvtuIndex.sourcesAfter("", index).stream()
                .map(index::resolveSibling)
                .toList();
    }

    /** Demands one place for each id, as many ids as nodes, the same elements and corner order, and no other file. */
    static void assertWeldsTo(Mesh whole, Path index) throws IOException {
        Map<Long, Vec3> places = new HashMap<>();
        LongStream.Builder elements = LongStream.builder();
        List<Path> pieces = piecesOf(index);
        for (Path path : pieces) {
            Mesh piece = MeshReader.defaults().read(path);
            long[] ids = piece.nodeData().get(GridMesher.GLOBAL_ID).longs();
            for (int node = 0; node < ids.length; node++) {
                Vec3 earlier = places.put(ids[node], piece.point(node));
                if (earlier != null) {
                    assertThat(piece.point(node)).isEqualTo(earlier);
                }
            }
            Arrays.stream(hashes(piece)).forEach(elements);
        }
        assertThat(places.size()).isEqualTo(whole.nodeCount());
        assertThat(Arrays.equals(elements.build().sorted().toArray(), hashes(whole)))
                .as("the same elements")
                .isTrue();
        assertThat(pieces.get(0).getParent().toFile().list()).hasSameSizeAs(pieces);
    }

    /** Returns a hash of the bits of each element's corners, in ascending order. */
    private static long[] hashes(Mesh mesh) {
        long[] hashes = new long[mesh.elementCount()];
        for (int element = 0; element < hashes.length; element++) {
            for (int at = mesh.offset(element); at < mesh.offset(element + 1); at++) {
                for (int axis = 0; axis < 3; axis++) {
                    long bits = Double.doubleToLongBits(mesh.coordinates()[3 * mesh.connectivity()[at] + axis]);
                    hashes[element] = Long.rotateLeft((hashes[element] ^ bits) * MIXER, Integer.SIZE);
                }
            }
        }
        Arrays.sort(hashes);
        return hashes;
    }
}
