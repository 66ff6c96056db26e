package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.LegalNames;
import dev.isolane.io.internal.NodeOrder;
import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes a binary unstructured grid in version 4.2, which old and new readers take. */
final class LegacyWriter {
    /** VTK reads a word into 256 bytes. */
    private static final int LONGEST_WORD = 255;

    private final Mesh mesh;
    private final Output output;
    private final Writing writing;

    LegacyWriter(Mesh mesh, Output output, Writing writing) {
        this.mesh = mesh;
        this.output = output;
        this.writing = writing;
    }

    void write() {
        long listLength = (long) mesh.connectivity().length + mesh.elementCount();
        output.order(ByteOrder.BIG_ENDIAN);
        output.expect(24L * mesh.nodeCount() + 4 * (listLength + mesh.elementCount()));
        output.text("# vtk DataFile Version 4.2\nIsolane\nBINARY\nDATASET UNSTRUCTURED_GRID\n");
        output.text("POINTS " + mesh.nodeCount() + " double\n").doubles(mesh.coordinates());
        output.text("\nCELLS " + mesh.elementCount() + " " + listLength + "\n");
        NodeOrder order = CellTypes.nodeOrder(writing);
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] positions = order.positions(mesh.type(element));
            ByteBuffer buffer =
                    output.room(Integer.BYTES * (positions.length + 1)).putInt(positions.length);
            for (int position : positions) {
                buffer.putInt(mesh.node(element, position));
            }
        }
        output.text("\nCELL_TYPES " + mesh.elementCount() + "\n");
        for (int element = 0; element < mesh.elementCount(); element++) {
            output.room(Integer.BYTES).putInt(CellTypes.code(mesh.type(element)));
        }
        output.text('\n');
        // After the cells, because Gmsh expects the points to come first.
        writeSets();
        writeData("POINT_DATA " + mesh.nodeCount(), mesh.nodeData());
        writeData("CELL_DATA " + mesh.elementCount(), mesh.elementData());
    }

    private void writeSets() {
        Map<String, int[]> sets = SetArrays.of(mesh);
        LegalNames names = names();
        output.text(sets.isEmpty() ? "" : "FIELD FieldData " + sets.size() + "\n");
        sets.forEach((name, members) -> {
            output.text(escaped(names.of(name)) + " 1 " + members.length + " int\n")
                    .ints(members);
            output.text('\n');
        });
    }

    private void writeData(String heading, Map<String, DataArray> data) {
        LegalNames names = names();
        output.text(data.isEmpty() ? "" : heading + "\nFIELD FieldData " + data.size() + "\n");
        data.forEach((name, array) -> {
            output.text(escaped(names.of(name)) + " " + array.components() + " " + array.rows());
            if (array.isInteger()) {
                output.text(" vtktypeint64\n").longs(array.longs());
            } else {
                output.text(" double\n").doubles(array.doubles());
            }
            output.text('\n');
        });
    }

    /** Escaping makes a name up to three times as long. Two words would be taken for keywords. */
    private LegalNames names() {
        UnaryOperator<String> legal = name -> name.matches("(?i)metadata|null_array") ? name + "_" : name;
        return new LegalNames(writing, LONGEST_WORD / 3, legal, new HashSet<>());
    }

    private static String escaped(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%3A", ":");
    }
}
