package dev.isolane.io.internal.vtk;

import dev.isolane.field.SampleType;
import dev.isolane.io.internal.Base64Stream;
import dev.isolane.io.internal.HeaderFields.Field;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Numbers;
import dev.isolane.io.internal.vtk.XmlElement.Span;
import dev.isolane.mesh.DataArray;
import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Opens the arrays of a VTK XML file: in text, base64 or raw, inline or appended, compressed or not. */
final class XmlArrays {
    private final XmlElement root;
    private final Input file;
    private final ByteOrder order;
    private final SampleType headerType;

    XmlArrays(XmlElement root) {
        this.root = root;
        this.file = root.input();
        this.order = root.attribute("byte_order", "").equalsIgnoreCase("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        this.headerType =
                root.attribute("header_type", "").equalsIgnoreCase("UInt64") ? SampleType.UINT64 : SampleType.UINT32;
        requireOneOf(root.find("byte_order"), "bigendian", "littleendian");
        requireOneOf(root.find("header_type"), "uint32", "uint64", "int32");
        file.endWordsAt("<");
    }

    private static void requireOneOf(Optional<Field> field, String... allowed) {
        if (field.isPresent() && !List.of(allowed).contains(field.get().keyword())) {
            throw field.get().error("cannot be " + Input.quoted(field.get().text()));
        }
    }

    ByteOrder order() {
        return order;
    }

    /** Returns an array's type, or nothing if it holds strings or bits. */
    static Optional<SampleType> typeOf(XmlElement array) {
        Field type = array.get("type");
        if (Set.of("string", "bit", "variant").contains(type.keyword())) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(SampleType.values())
                .filter(known -> known.name().equalsIgnoreCase(type.keyword()))
                .findFirst()
                .orElseThrow(() -> type.error("cannot be " + Input.quoted(type.text()))));
    }

    static SampleType numberType(XmlElement array) {
        return typeOf(array).orElseThrow(() -> array.error("this array must hold numbers"));
    }

    static int components(XmlElement array) {
        return array.find("NumberOfComponents")
                .filter(field -> !field.text().isBlank())
                .map(field -> field.within(1, Integer.MAX_VALUE))
                .orElse(1);
    }

    static boolean isText(XmlElement array) {
        return array.attribute("format", "ascii").equalsIgnoreCase("ascii");
    }

    int[] indices(XmlElement array, long count, String what) {
        return read(array, count, (input, numbers) -> numbers.indices(numberType(array), count, what));
    }

    DataArray data(XmlElement array, int rows) {
        int components = components(array);
        return read(
                array,
                (long) rows * components,
                (input, numbers) -> numbers.data(numberType(array), rows, components, "values"));
    }

    /** Lets a reader take an array, which must have just this many values. */
    <T> T read(XmlElement array, long count, BiFunction<Input, Numbers, T> reader) {
        requireOneOf(array.find("format"), "ascii", "binary", "appended");
        file.placeByLine();
        if (count == 0 && (!isText(array) || array.text().isEmpty())) {
            return reader.apply(file, Numbers.text(file));
        }
        if (isText(array)) {
            Input text = textOf(array);
            T result = reader.apply(text, Numbers.text(text));
            if (text.hasWord() && text.peek() != '<') {
                throw text.error("the array has more than its " + count + " values");
            }
            return result;
        }
        Input stored = array.get("format").keyword().equals("binary") ? base64(textOf(array)) : appended(array);
        Numbers header = Numbers.binary(stored, order);
        double expected = (double) count * numberType(array).bytes();
        String compressor = root.attribute("compressor", "");
        if (compressor.isEmpty()) {
            requireLength(stored, (double) header.integer(headerType), expected);
            return reader.apply(stored, header);
        }
        CompressedBlocks blocks = new CompressedBlocks(stored, header, headerType, root.get("compressor"));
        requireLength(stored, (double) blocks.length(), expected);
        try (Input content = stored.decoded(unused -> blocks, (double) blocks.length())) {
            return reader.apply(content, Numbers.binary(content, order));
        }
    }

    private static void requireLength(Input input, double bytes, double expected) {
        if (bytes != expected) {
            throw input.error("an array has " + (long) bytes + " bytes, but the counts call for " + (long) expected);
        }
    }

    private Input appended(XmlElement array) {
        XmlElement data = root.child("AppendedData");
        requireOneOf(data.find("encoding"), "raw", "base64");
        long offset = array.get("offset").integer();
        if (offset < 0 || data.text().isEmpty()) {
            throw array.error("there is no appended data at offset " + offset);
        }
        file.placeByByte();
        file.seek(data.text().get(0).start() + offset);
        return data.get("encoding").keyword().equals("raw") ? file : base64(file);
    }

    private static Input base64(Input text) {
        return text.decoded(unused -> new Base64Stream(text), 0.75 * (double) text.remaining());
    }

    /** Text that comments cut into runs, or that stands in CDATA, is joined first. */
    private Input textOf(XmlElement array) {
        List<Span> spans = array.text();
        if (spans.isEmpty()) {
            throw array.error("the array is empty");
        }
        file.seek(spans.get(0).end());
        boolean plain = spans.size() == 1 && file.peek() == '<';
        file.seek(spans.get(0).start());
        if (plain) {
            return file;
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (Span span : spans) {
            file.seek(span.start());
            joined.writeBytes(file.bytes(span.end() - span.start()));
            joined.write('\n');
        }
        return file.holding(joined.toByteArray());
    }
}
