package dev.isolane.io.internal.npy;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.SampleType;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.io.internal.Components;
import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.HalfFloats;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Numbers;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.VolumeFormat;
import dev.isolane.io.internal.Voxels;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an array that is indexed {@code [x, y, z]} or {@code [x, y, z, component]}, in either memory order. */
public final class NpyFormat implements VolumeFormat {
    private static final String MAGIC = "\u0093NUMPY";
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Frame UNIT = Frame.of(Vec3.ZERO, new Vec3(1, 1, 1));

    @Override
    public List<String> extensions() {
        return List.of(".npy");
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.bytes().startsWith(MAGIC);
    }

    @Override
    public Volume read(Reading reading) {
        Input input = reading.open();
        String header = readHeader(input);
        String descr = entry(header, "descr", "['\"]([^'\"]*)['\"]", input);
        boolean xFastest = entry(header, "fortran_order", "(True|False)", input).equals("True");
        long[] shape = shape(entry(header, "shape", "\\(([^)]*)\\)", input), input);
        int[] sizes = new int[3];
        Arrays.setAll(sizes, axis -> axis < shape.length ? Voxels.axisSize(input, shape[axis]) : 1);
        double extra = shape.length == 4 ? (double) shape[3] : 1;
        SampleType type = type(descr, input);
        ByteOrder order = descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Input data = descr.endsWith("f2") ? HalfFloats.widened(input, order) : input;
        Grid grid = Grid.of(sizes[0], sizes[1], sizes[2], UNIT);
        Components components = xFastest ? Components.of(input, 1, extra) : Components.of(input, extra, 1);
        Voxels voxels = new Voxels(reading, input, grid, type, order, components);
        voxels.addToEnd(data);
        return xFastest ? voxels.volume() : new Transposer(grid, type, order).transpose(voxels.bytes(), reading);
    }

    private static String readHeader(Input input) {
        if (!input.skipIf(MAGIC)) {
            throw input.error("this is not a NumPy array, which starts with 'NUMPY'");
        }
        Numbers numbers = Numbers.binary(input, ByteOrder.LITTLE_ENDIAN);
        long major = numbers.integer(SampleType.UINT8);
        input.skip(1);
        int length = numbers.index(major == 1 ? SampleType.UINT16 : SampleType.UINT32);
        if (major < 1 || major > 3 || length > LONGEST_HEADER) {
            throw input.error("version " + major + " with a header of " + length + " bytes cannot be read");
        }
        return new String(input.bytes(length), StandardCharsets.ISO_8859_1);
    }

    private static String entry(String header, String key, String value, Input input) {
        Matcher matcher =
                Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
        if (!matcher.find()) {
            throw input.error("the header has no plain '" + key + "'; only arrays of numbers can be read");
        }
        return matcher.group(1);
    }

    private static long[] shape(String text, Input input) {
        long[] shape = Arrays.stream(text.split("L?,|L", -1))
                .filter(word -> !word.isBlank())
                .mapToLong(word -> input.integer(word.strip()))
                .toArray();
        if (shape.length < 2 || shape.length > 4) {
            throw input.error("the array must have three axes, or a fourth for components, not " + shape.length);
        }
        return shape;
    }

    private static SampleType type(String descr, Input input) {
        return switch (descr.replaceFirst("^[<>|=]", "")) {
            case "i1" -> SampleType.INT8;
            case "u1", "b1" -> SampleType.UINT8;
            case "i2" -> SampleType.INT16;
            case "u2" -> SampleType.UINT16;
            case "i4" -> SampleType.INT32;
            case "u4" -> SampleType.UINT32;
            case "i8" -> SampleType.INT64;
            case "u8" -> SampleType.UINT64;
            case "f2", "f4" -> SampleType.FLOAT32;
            case "f8" -> SampleType.FLOAT64;
            default ->
                throw input.error(
                        "the type must be a bool, an integer or a float of up to 64 bits, not " + Input.quoted(descr));
        };
    }
}
