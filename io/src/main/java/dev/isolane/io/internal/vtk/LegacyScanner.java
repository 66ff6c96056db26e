package dev.isolane.io.internal.vtk;

import dev.isolane.field.SampleType;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Numbers;
import dev.isolane.io.internal.Reading;
import dev.isolane.run.internal.Require;
import java.net.URLDecoder;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;

/** What all legacy VTK files share: the preamble, typed blocks of numbers, and the sections of data arrays. */
final class LegacyScanner {
    private final Reading reading;
    private final Input input;
    private final String datasetKind;
    private final boolean binary;
    private Owner owner = Owner.DATASET;
    private long rows;

    enum Owner {
        DATASET,
        POINTS,
        CELLS
    }

    /** An array whose values come next. Whoever is handed one must read or skip them all. */
    record Array(Owner owner, String name, SampleType type, long rows, int components, Numbers numbers) {}

    LegacyScanner(Reading reading) {
        this.reading = reading;
        this.input = reading.openText();
        String first = input.hasWord() ? input.line() : "";
        if (!first.matches("(?is)#\\s*vtk\\s+DataFile.*")) {
            throw input.error("a VTK file starts with '# vtk DataFile Version', not " + Input.quoted(first));
        }
        // The title is free text and may be empty, so the first DATASET after the encoding counts.
        String encoding = "";
        while (!(encoding.matches("(?i)ascii|binary") && input.skipWord("dataset"))) {
            if (!input.hasWord()) {
                throw input.error("the file ends before the lines 'ASCII' or 'BINARY', and 'DATASET'");
            }
            encoding = input.line().strip();
        }
        this.binary = encoding.equalsIgnoreCase("binary");
        this.datasetKind = keyword();
    }

    Input input() {
        return input;
    }

    boolean isBinary() {
        return binary;
    }

    String datasetKind() {
        return datasetKind;
    }

    String keyword() {
        return input.word().toUpperCase(Locale.ROOT);
    }

    int count() {
        return Numbers.text(input).index(SampleType.INT64);
    }

    SampleType type() {
        return type(input.word());
    }

    private SampleType type(String word) {
        return switch (word.toLowerCase(Locale.ROOT).replace("vtktype", "")) {
            case "char", "signed_char", "int8" -> SampleType.INT8;
            case "unsigned_char", "uint8" -> SampleType.UINT8;
            case "short", "int16" -> SampleType.INT16;
            case "unsigned_short", "uint16" -> SampleType.UINT16;
            case "int", "int32" -> SampleType.INT32;
            case "vtkidtype" -> binary ? SampleType.INT32 : SampleType.INT64;
            case "unsigned_int", "uint32" -> SampleType.UINT32;
            case "long", "int64" -> SampleType.INT64;
            case "unsigned_long", "uint64" -> SampleType.UINT64;
            case "float", "float32" -> SampleType.FLOAT32;
            case "double", "float64" -> SampleType.FLOAT64;
            default -> throw input.error("expected a type of number, not " + Input.quoted(word));
        };
    }

    /** Returns the numbers that follow the present line. */
    Numbers numbers() {
        if (!binary) {
            return Numbers.text(input);
        }
        input.skipLine();
        return Numbers.binary(input, ByteOrder.BIG_ENDIAN);
    }

    /** Passes a keyword if it comes next, and otherwise passes nothing, for binary data can look like white space. */
    boolean skipKeyword(String word) {
        long start = input.position();
        boolean found = input.skipWord(word);
        if (!found) {
            input.seek(start);
        }
        return found;
    }

    /** Reads a section that is not geometry, and hands over its arrays. */
    void readData(String keyword, Consumer<Array> visitor) {
        switch (keyword) {
            case "POINT_DATA", "CELL_DATA" -> {
                owner = keyword.equals("POINT_DATA") ? Owner.POINTS : Owner.CELLS;
                rows = input.integer();
                input.requireRoom(rows, 0, "rows");
            }
            case "SCALARS" -> readScalars(visitor);
            case "COLOR_SCALARS" -> readColours(visitor);
            case "LOOKUP_TABLE" -> {
                input.word();
                long values = 4L * count();
                numbers().skip(SampleType.UINT8, values);
            }
            case "VECTORS", "NORMALS" -> readArray(name(), 3, rows, input.word(), visitor);
            case "TENSORS" -> readArray(name(), 9, rows, input.word(), visitor);
            case "TENSORS6" -> readArray(name(), 6, rows, input.word(), visitor);
            case "TEXTURE_COORDINATES" -> readArray(name(), count(), rows, input.word(), visitor);
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> readArray(name(), 1, rows, input.word(), visitor);
            case "FIELD" -> readField(visitor);
            default -> throw input.error("expected the keyword of a section, not " + Input.quoted(keyword));
        }
    }

    private void readScalars(Consumer<Array> visitor) {
        String name = name();
        String type = input.word();
        int components = input.atLineEnd() ? 1 : count();
        if (skipKeyword("lookup_table")) {
            input.word();
        }
        readArray(name, components, rows, type, visitor);
    }

    /** VTK saves any scalars of unsigned bytes this way, and in text as fractions of 255. */
    private void readColours(Consumer<Array> visitor) {
        String name = name();
        int components = Require.atLeast("the number of components", count(), 1);
        Numbers numbers = binary ? numbers() : Numbers.fractionsAsBytes(input);
        visitor.accept(new Array(owner, name, SampleType.UINT8, rows, components, numbers));
        skipMetadata(components);
    }

    private void readField(Consumer<Array> visitor) {
        input.word();
        for (int left = count(); left > 0; left--) {
            if (!input.skipWord("null_array")) {
                readArray(name(), count(), count(), input.word(), visitor);
            }
        }
    }

    private void readArray(String name, int components, long tuples, String type, Consumer<Array> visitor) {
        long values = Require.atLeast("the number of components", components, 1) * tuples;
        if (type.matches("(?i)bit|(utf8_)?string|variant")) {
            reading.warn("the array " + Input.quoted(name) + " holds no numbers, and is left out");
            skipOthers(type, values);
        } else {
            visitor.accept(new Array(owner, name, type(type), tuples, components, numbers()));
        }
        skipMetadata(components);
    }

    private void skipOthers(String type, long values) {
        if (type.equalsIgnoreCase("bit")) {
            numbers().skip(SampleType.UINT8, binary ? (values + 7) / 8 : values);
            return;
        }
        input.skipLine();
        input.requireRoom(values, 1, "strings");
        for (long value = 0; value < values; value++) {
            if (binary && !type.equalsIgnoreCase("variant")) {
                input.skip(stringLength());
            } else {
                input.skipLine();
            }
        }
    }

    /** The first two bits tell whether the length takes 8, 4, 2 or 1 bytes. */
    private long stringLength() {
        int first = Byte.toUnsignedInt(input.take(1).get());
        long length = first & 0x3F;
        for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
            length = (length << Byte.SIZE) | Byte.toUnsignedInt(input.take(1).get());
        }
        return length;
    }

    void skipMetadata(int components) {
        if (!input.skipWord("metadata")) {
            return;
        }
        if (input.skipWord("component_names")) {
            for (int line = 0; line <= components && !input.atEnd(); line++) {
                input.skipLine();
            }
        }
        for (int keys = input.skipWord("information") ? count() : 0; keys > 0; keys--) {
            input.expectWord("name");
            input.skipLine();
            input.expectWord("data");
            do {
                input.skipLine();
            } while (!input.atLineEnd() && !input.preview(5).equalsIgnoreCase("name "));
        }
    }

    private String name() {
        String word = input.word();
        try {
            return URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException plainPercentSign) {
            return word;
        }
    }
}
