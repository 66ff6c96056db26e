package dev.isolane.io.internal.ply;

import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.LegalNames;
import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.Surfaces;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes binary PLY with doubles. Lines go into a table of edges, after the faces. */
final class PlyWriter {
    private final Mesh surface;
    private final Output output;
    private final Writing writing;

    /** A data array as one property for each component. */
    @SuppressWarnings("ArrayRecordComponent") // These are never compared, and too large to copy.
    private record Properties(List<String> names, String type, double[] values) {}

    PlyWriter(Mesh surface, Output output, Writing writing) {
        this.surface = surface;
        this.output = output;
        this.writing = writing;
    }

    void write() {
        List<Properties> ofNodes = properties(surface.nodeData());
        ofNodes.add(0, new Properties(PlyFormat.POSITION, "double", surface.coordinates()));
        List<Properties> ofElements = properties(surface.elementData());
        long edges = facetCount(1);
        output.expect(24L * surface.nodeCount() + 13L * surface.elementCount());
        output.text("ply\nformat binary_little_endian 1.0\ncomment Isolane\n");
        declare("element vertex " + surface.nodeCount() + "\n", ofNodes);
        declare("element face " + facetCount(2) + "\nproperty list uchar int vertex_indices\n", ofElements);
        if (edges > 0) {
            declare("element edge " + edges + "\nproperty int vertex1\nproperty int vertex2\n", ofElements);
        }
        output.text("end_header\n");
        for (int node = 0; node < surface.nodeCount(); node++) {
            writeRow(ofNodes, node);
        }
        writeFacets(2, ofElements);
        writeFacets(1, ofElements);
    }

    private List<Properties> properties(Map<String, DataArray> data) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(PlyFormat.POSITION, PlyFormat.NORMAL, PlyFormat.COLOR, PlyFormat.EDGE_ENDS, PlyFormat.CORNER_LISTS)
                .forEach(taken::addAll);
        LegalNames legal = new LegalNames(writing, Byte.MAX_VALUE, name -> name.replaceAll("[^!-~]", "_"), taken);
        List<Properties> all = new ArrayList<>();
        data.forEach((name, array) -> {
            int width = array.components();
            String type = allWithin(array, Integer.MIN_VALUE, Integer.MAX_VALUE) ? "int" : "double";
            if (array.isInteger() && !allWithin(array, -(1L << 53), 1L << 53)) {
                writing.warn("the integers in " + Input.quoted(name) + " are rounded to doubles");
            }
            if (name.equals(Surfaces.NORMAL) && width == 3) {
                all.add(new Properties(PlyFormat.NORMAL, type, array.doubles()));
            } else if (name.equals(Surfaces.COLOR) && (width == 3 || width == 4) && allWithin(array, 0, 255)) {
                all.add(new Properties(PlyFormat.COLOR.subList(0, width), "uchar", array.doubles()));
            } else {
                List<String> names = IntStream.range(0, width)
                        .mapToObj(component -> legal.of(width == 1 ? name : name + "_" + component))
                        .toList();
                all.add(new Properties(names, type, array.doubles()));
            }
        });
        return all;
    }

    private static boolean allWithin(DataArray array, long least, long most) {
        return array.isInteger() && Arrays.stream(array.longs()).allMatch(value -> value >= least && value <= most);
    }

    private void declare(String heading, List<Properties> all) {
        output.text(heading);
        all.forEach(
                array -> array.names().forEach(name -> output.text("property " + array.type() + " " + name + "\n")));
    }

    private long facetCount(int dimension) {
        return IntStream.range(0, surface.elementCount())
                .filter(element -> surface.type(element).dimension() == dimension)
                .mapToLong(element -> Surfaces.facets(surface.type(element)).length)
                .sum();
    }

    private void writeFacets(int dimension, List<Properties> data) {
        for (int element = 0; element < surface.elementCount(); element++) {
            if (surface.type(element).dimension() != dimension) {
                continue;
            }
            for (int[] facet : Surfaces.facets(surface.type(element))) {
                ByteBuffer buffer = output.room(1 + Integer.BYTES * facet.length);
                if (dimension == 2) {
                    buffer.put((byte) facet.length);
                }
                for (int position : facet) {
                    buffer.putInt(surface.node(element, position));
                }
                writeRow(data, element);
            }
        }
    }

    private void writeRow(List<Properties> all, int row) {
        for (Properties array : all) {
            int width = array.names().size();
            for (int at = row * width; at < (row + 1) * width; at++) {
                ByteBuffer buffer = output.room(Double.BYTES);
                switch (array.type()) {
                    case "uchar" -> buffer.put((byte) (int) array.values()[at]);
                    case "int" -> buffer.putInt((int) array.values()[at]);
                    default -> buffer.putLong(Double.doubleToLongBits(array.values()[at]));
                }
            }
        }
    }
}
