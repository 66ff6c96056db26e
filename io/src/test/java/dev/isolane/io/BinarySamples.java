package dev.isolane.io;

import static dev.isolane.io.Samples.encode;
import static dev.isolane.io.Samples.join;
import static dev.isolane.io.Samples.packed;
import static dev.isolane.io.Samples.ramp;

import dev.isolane.field.SampleType;
import dev.isolane.mesh.ElementType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;

/** Binary files, put together from their specifications. */
final class BinarySamples {
    private static final ByteOrder LITTLE = ByteOrder.LITTLE_ENDIAN;

    private BinarySamples() {}

    static byte[] nrrd(SampleType type, ByteOrder order, String encoding) throws IOException {
        String name = type.isInteger() ? type.name() : type == SampleType.FLOAT32 ? "float" : "double";
        byte[] data = encode(type, order, ramp());
        String header = "NRRD0004\ntype: " + name + "\ndimension: 3\nsizes: 3 2 2\nencoding: " + encoding + "\nendian: "
                + (order.equals(LITTLE) ? "little" : "big") + "\n\n";
        return join(header, encoding.equals("hex") ? HexFormat.of().formatHex(data) : packed(encoding, data));
    }

    /** The pixdim is 1, 2, 3; the qform turns half way round z and mirrors z; the sform is 5 times the identity. */
    static byte[] nifti(int version, ByteOrder order, int qformCode, int sformCode, double slope) {
        boolean wide = version == 2;
        SampleType real = wide ? SampleType.FLOAT64 : SampleType.FLOAT32;
        byte[] header = new byte[wide ? 544 : 352];
        ByteBuffer.wrap(header)
                .put(0, encode(SampleType.INT32, order, header.length - 4))
                .put(wide ? 4 : 344, join("n+" + version))
                .put(wide ? 12 : 70, encode(SampleType.INT16, order, 4, 16))
                .put(wide ? 16 : 40, encode(wide ? SampleType.INT64 : SampleType.INT16, order, 4, 3, 2, 2, 1))
                .put(wide ? 104 : 76, encode(real, order, -1, 1, 2, 3))
                .put(wide ? 168 : 108, encode(wide ? SampleType.INT64 : real, order, header.length))
                .put(wide ? 176 : 112, encode(real, order, slope, 100))
                .put(wide ? 344 : 252, encode(wide ? SampleType.INT32 : SampleType.INT16, order, qformCode, sformCode))
                .put(wide ? 352 : 256, encode(real, order, 0, 0, 1, 7, 8, 9, 5, 0, 0, 0, 0, 5, 0, 0, 0, 0, 5, 0));
        return join(header, encode(SampleType.INT16, order, ramp()));
    }

    static byte[] npy(String descr, boolean fortran, String shape, byte[] data) {
        String header = "{'descr': '" + descr + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        return join("\u0093NUMPY\1\0", encode(SampleType.UINT16, LITTLE, header.length()), header, data);
    }

    /** Pages of 3 x 2 bytes, each in one strip, with 4 pixels to a unit. */
    static byte[] tiff(String description, int compression, int predictor, byte[]... strips) {
        ByteOrder order = ByteOrder.BIG_ENDIAN;
        byte[] text = join(description, "\0\0\0\0\0");
        byte[] file = join("MM\0*", encode(SampleType.UINT32, order, 16 + text.length, 4, 1), text);
        for (int page = 0; page < strips.length; page++) {
            int start = file.length + 2 + 9 * 12 + 4;
            int[][] entries = {
                {256, 4, 1, 3},
                {257, 4, 1, 2},
                {258, 4, 1, 8},
                {259, 4, 1, compression},
                {270, 2, text.length, 16},
                {273, 4, 1, start},
                {279, 4, 1, strips[page].length},
                {282, 5, 1, 8},
                {317, 4, 1, predictor}
            };
            file = join(file, encode(SampleType.UINT16, order, entries.length));
            for (int[] entry : entries) {
                file = join(
                        file,
                        encode(SampleType.UINT16, order, entry[0], entry[1]),
                        encode(SampleType.UINT32, order, entry[2], entry[3]));
            }
            file = join(
                    file,
                    encode(SampleType.UINT32, order, page + 1 < strips.length ? start + strips[page].length : 0),
                    strips[page]);
        }
        return file;
    }

    /** Packs 9-bit codes, highest bit first. */
    static byte[] lzw(int... codes) {
        byte[] bytes = new byte[(9 * codes.length + 7) / 8];
        for (int bit = 0; bit < 9 * codes.length; bit++) {
            bytes[bit / 8] |= (byte) (((codes[bit / 9] >> (8 - bit % 9)) & 1) << (7 - bit % 8));
        }
        return bytes;
    }

    /** The unit tet, in the form "inline", "raw" or "base64". */
    static byte[] vtu(String form, boolean zlib, SampleType header, ByteOrder order) throws IOException {
        String[] names = {"points", "connectivity", "offsets", "types"};
        SampleType[] types = {SampleType.FLOAT32, SampleType.INT64, SampleType.INT16, SampleType.UINT8};
        double[][] values = {Samples.unitElement(ElementType.TET), {0, 1, 2, 3}, {4}, {10}};
        String[] tags = new String[4];
        byte[] appended = {};
        for (int array = 0; array < 4; array++) {
            byte[] data = encode(types[array], order, values[array]);
            byte[] body = zlib ? packed("zlib", data) : data;
            byte[] sizes =
                    zlib ? encode(header, order, 1, data.length, 0, body.length) : encode(header, order, data.length);
            String text = Base64.getEncoder().encodeToString(sizes)
                    + Base64.getMimeEncoder(8, join("\n")).encodeToString(body);
            tags[array] = "<DataArray type='" + types[array] + "' Name='" + names[array] + "' NumberOfComponents='"
                    + (array == 0 ? 3 : 1)
                    + (form.equals("inline")
                            ? "' format='binary'>" + text + "</DataArray>"
                            : "' format='appended' offset='" + appended.length + "'/>");
            appended = form.equals("raw") ? join(appended, sizes, body) : join(appended, text);
        }
        return join(
                "<VTKFile type='UnstructuredGrid' header_type='" + header + "' byte_order='"
                        + (order.equals(LITTLE) ? "Little" : "Big") + "Endian'",
                zlib ? " compressor='vtkZLibDataCompressor'>" : ">",
                "<UnstructuredGrid><Piece NumberOfPoints='4' NumberOfCells='1'><Points>" + tags[0] + "</Points><Cells>",
                tags[1] + tags[2] + tags[3] + "</Cells></Piece></UnstructuredGrid>",
                form.equals("inline")
                        ? ""
                        : join("<AppendedData encoding='" + form + "'>\n_", appended, "\n</AppendedData>"),
                "</VTKFile>");
    }

    /** The unit tet. */
    static byte[] msh(boolean version4, ByteOrder order) {
        double[] points = Samples.unitElement(ElementType.TET);
        byte[] nodes = version4
                ? join(
                        encode(SampleType.INT64, order, 1, 4, 1, 4),
                        encode(SampleType.INT32, order, 3, 1, 0),
                        encode(SampleType.INT64, order, 4, 1, 2, 3, 4),
                        encode(SampleType.FLOAT64, order, points))
                : join("4\n");
        for (int node = 0; node < 4 && !version4; node++) {
            nodes = join(
                    nodes,
                    encode(SampleType.INT32, order, node + 1),
                    encode(SampleType.FLOAT64, order, Arrays.copyOfRange(points, 3 * node, 3 * node + 3)));
        }
        byte[] elements = version4
                ? join(
                        encode(SampleType.INT64, order, 1, 1, 1, 1),
                        encode(SampleType.INT32, order, 3, 1, 4),
                        encode(SampleType.INT64, order, 1, 1, 1, 2, 3, 4))
                : join("1\n", encode(SampleType.INT32, order, 4, 1, 0, 1, 1, 2, 3, 4));
        return join(
                "$MeshFormat\n" + (version4 ? "4.1" : "2.2") + " 1 8\n",
                encode(SampleType.INT32, order, 1),
                "\n$EndMeshFormat\n$Nodes\n",
                nodes,
                "\n$EndNodes\n$Elements\n",
                elements,
                "\n$EndElements\n");
    }
}
