package dev.isolane.io.internal;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.internal.util.Triangles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** What a format that holds only surfaces takes of a mesh. */
public final class Surfaces {
    /** The name of the node data that such formats keep as normals. */
    public static final String NORMAL = "normal";

    /** The name of the data that such formats keep as colours. */
    public static final String COLOUR = "color";

    private static final Map<ElementType, int[][]> FACETS = Map.of(
            ElementType.LINE, new int[][] {{0, 1}},
            ElementType.LINE3, new int[][] {{0, 2}, {2, 1}},
            ElementType.TRIANGLE, new int[][] {{0, 1, 2}},
            ElementType.QUAD, new int[][] {{0, 1, 2, 3}},
            ElementType.TRIANGLE6, inThrees(Triangles.positions(ElementType.TRIANGLE6)),
            ElementType.QUAD8, inThrees(Triangles.positions(ElementType.QUAD8)));

    private Surfaces() {}

    /** Returns the straight lines, triangles or quads of a line or surface element, as positions in it. */
    public static int[][] facets(ElementType type) {
        return Objects.requireNonNull(FACETS.get(type));
    }

    private static int[][] inThrees(int[] positions) {
        return IntStream.range(0, positions.length / 3)
                .mapToObj(facet -> Arrays.copyOfRange(positions, 3 * facet, 3 * facet + 3))
                .toArray(int[][]::new);
    }

    /** Warns if a format will take any of a surface's elements as several, which it does to quadratic ones and these. */
    public static void warnOfCuts(Mesh surface, Set<ElementType> alsoCut, Writing writing) {
        List<String> cut = surface.types().stream()
                .filter(type -> type.isQuadratic() || alsoCut.contains(type))
                .map(ElementType::name)
                .toList();
        if (!cut.isEmpty()) {
            writing.warn(
                    "the format cannot hold these elements, which are cut into simpler ones: " + Writing.listed(cut));
        }
    }

    /** Returns the boundary of the volume elements or, if there are none, the mesh itself. */
    public static Mesh of(Mesh mesh, Writing writing) {
        if (mesh.types().stream().noneMatch(type -> type.dimension() == 3)) {
            return mesh;
        }
        if (mesh.types().stream().anyMatch(type -> type.dimension() < 3)) {
            writing.warn("only the boundary of the volume elements is written; surface and line elements are left out");
        }
        return BoundaryExtractor.defaults().execution(writing.job().execution()).extract(mesh);
    }
}
