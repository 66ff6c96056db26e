package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.run.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The elements whose quality counts: all but lines and the surface elements that mark faces.
 *
 * @param mesh those elements, on the nodes of the whole mesh
 * @param source gives an element's number in the whole mesh
 */
record Body(Mesh mesh, Adjacency nodeElements, Adjacency nodeNeighbours, IntUnaryOperator source) {
    static Body of(Mesh whole, Shape shape, Execution execution) {
        if (whole.types().stream().allMatch(type -> type.dimension() == whole.dimension())) {
            return of(whole, IntUnaryOperator.identity(), execution);
        }
        int[] kept = IntStream.range(0, whole.elementCount())
                .filter(element -> !shape.isMarker(element))
                .toArray();
        ElementType[] types = Arrays.stream(kept).mapToObj(whole::type).toArray(ElementType[]::new);
        IntArrayList nodes = new IntArrayList(whole.connectivity().length);
        for (int element : kept) {
            nodes.addElements(
                    nodes.size(),
                    whole.connectivity(),
                    whole.offset(element),
                    whole.type(element).nodeCount());
        }
        return of(Mesh.of(whole.coordinates(), types, nodes.toIntArray()), element -> kept[element], execution);
    }

    private static Body of(Mesh mesh, IntUnaryOperator source, Execution execution) {
        return new Body(
                mesh,
                mesh.topology(execution).nodeElements(),
                mesh.topology(execution).nodeNeighbours(),
                source);
    }
}
