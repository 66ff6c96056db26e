package dev.isolane.io.internal.stl;

import dev.isolane.field.SampleType;
import dev.isolane.io.internal.Coordinates;
import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.NamedSets;
import dev.isolane.io.internal.Numbers;
import dev.isolane.io.internal.Reading;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.spatial.PointIndex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads STL in either form, and welds the corners that are exactly equal. */
final class StlReader {
    private static final int NORMAL_BYTES = 12;
    private static final int CORNER_FLOATS = 9;

    /** Few enough triangles for their slots in the index of points to stay in the cache. */
    private static final int BLOCK = Math.min(1024, Input.WINDOW / StlFormat.TRIANGLE_BYTES);

    private StlReader() {}

    static Mesh read(Reading reading) {
        FileHead head = FileHead.of(reading.path());
        boolean text = !hasBinaryLength(head)
                && head.shows("\\A\\s*solid")
                && head.text().indexOf('\0') < 0;
        return text ? readText(reading.openText()) : readBinary(reading.open(), reading);
    }

    /** Binary files too may start with "solid", so their length decides. */
    static boolean hasBinaryLength(FileHead head) {
        if (head.bytes().length() < StlFormat.HEADER_BYTES) {
            return false;
        }
        ByteBuffer header = ByteBuffer.wrap(head.bytes().getBytes(StandardCharsets.ISO_8859_1));
        long count =
                Integer.toUnsignedLong(header.order(ByteOrder.LITTLE_ENDIAN).getInt(StlFormat.TITLE_BYTES));
        return head.fileSize() == StlFormat.HEADER_BYTES + count * StlFormat.TRIANGLE_BYTES;
    }

    private static Mesh readBinary(Input input, Reading reading) {
        input.skip(StlFormat.TITLE_BYTES);
        long count = Numbers.binary(input, ByteOrder.LITTLE_ENDIAN).integer(SampleType.UINT32);
        input.requireRoom(count, StlFormat.TRIANGLE_BYTES, "triangles");
        long surplus = input.remaining() - count * StlFormat.TRIANGLE_BYTES;
        if (surplus >= StlFormat.TRIANGLE_BYTES) {
            throw input.error("the header counts " + count + " triangles, but " + surplus + " more bytes follow them");
        }
        int[] corners = new int[input.arrayLength(3 * count, 0, Integer.BYTES, "corners")];
        // A closed surface has half as many nodes as triangles.
        PointIndex nodes = new PointIndex((int) (count / 2));
        boolean coloured = false;
        float[] triples = new float[CORNER_FLOATS * BLOCK];
        for (int corner = 0; corner < corners.length; ) {
            int triangles = Math.min(BLOCK, (corners.length - corner) / 3);
            ByteBuffer block = input.take(triangles * StlFormat.TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (int triangle = 0; triangle < triangles; triangle++) {
                int at = triangle * StlFormat.TRIANGLE_BYTES + NORMAL_BYTES;
                for (int number = 0; number < CORNER_FLOATS; number++) {
                    triples[CORNER_FLOATS * triangle + number] = block.getFloat(at + number * Float.BYTES);
                }
                coloured |= block.getShort(at + CORNER_FLOATS * Float.BYTES) != 0;
            }
            int known = nodes.count();
            nodes.addAll(triples, 3 * triangles, corners, corner);
            requireFiniteFrom(known, nodes, input);
            corner += 3 * triangles;
        }
        if (coloured) {
            reading.warn("the triangles' attribute bytes, in which some programs keep colours, are left out");
        }
        return TrustedMesh.of(nodes.coordinates(), ElementType.TRIANGLE, corners);
    }

    private static void requireFiniteFrom(int first, PointIndex nodes, Input input) {
        for (int node = first; node < nodes.count(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                Coordinates.finite(nodes.coordinate(node, axis), input);
            }
        }
    }

    /** Where there are several solids, each becomes an element set. */
    private static Mesh readText(Input input) {
        PointIndex nodes = new PointIndex(0);
        IntArrayList corners = new IntArrayList();
        NamedSets solids = new NamedSets();
        int solidCount = 0;
        while (input.hasWord()) {
            input.expectWord("solid");
            String name = input.line().strip();
            solidCount++;
            IntArrayList members = solids.members(name.isEmpty() ? "SOLID_" + solidCount : name);
            while (!input.skipWord("endsolid")) {
                if (input.skipWord("end")) {
                    input.expectWord("solid");
                    break;
                }
                members.add(corners.size() / 3);
                readFacet(input, nodes, corners);
            }
            input.skipLine();
        }
        Mesh mesh = TrustedMesh.of(nodes.coordinates(), ElementType.TRIANGLE, corners.toIntArray());
        return solidCount > 1 ? mesh.withElementSets(solids.toArrays()) : mesh;
    }

    private static void readFacet(Input input, PointIndex nodes, IntArrayList corners) {
        if (input.skipWord("color")) {
            input.skipLine();
        }
        input.expectWord("facet");
        if (input.skipWord("normal")) {
            for (int axis = 0; axis < 3; axis++) {
                input.real();
            }
        }
        input.expectWord("outer");
        input.expectWord("loop");
        for (int corner = 0; corner < 3; corner++) {
            input.expectWord("vertex");
            corners.add(nodes.add(coordinate(input), coordinate(input), coordinate(input)));
        }
        input.expectWord("endloop");
        input.expectWord("endfacet");
    }

    private static double coordinate(Input input) {
        return Coordinates.finite(input.real(), input);
    }
}
