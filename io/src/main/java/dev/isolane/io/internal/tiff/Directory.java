package dev.isolane.io.internal.tiff;

import dev.isolane.field.SampleType;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Numbers;
import dev.isolane.io.internal.TextDecoding;
import dev.isolane.run.BadInputException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tags of one page. Their values are read when they are asked for. */
final class Directory {
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int ASCII = 2;
    private static final int RATIONAL = 5;
    private static final int REDUCED_OR_MASK = 0b101;

    private final Input input;
    private final ByteOrder order;
    private final Numbers numbers;
    private final long position;
    private final Map<Tag, Entry> entries = new EnumMap<>(Tag.class);

    private record Entry(int type, long count, long position) {}

    private Directory(Input input, ByteOrder order, Numbers numbers, long position) {
        this.input = input;
        this.order = order;
        this.numbers = numbers;
        this.position = position;
    }

    /** Returns the pages of a file, without thumbnails and masks. */
    static List<Directory> readAll(Input input) {
        boolean little = input.skipIf("II");
        boolean marked = little || input.skipIf("MM");
        ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        Numbers numbers = Numbers.binary(input, order);
        int version = marked ? numbers.index(SampleType.UINT16) : 0;
        if (version != CLASSIC && version != BIG) {
            throw input.error("this is not TIFF, which starts with 'II*' or 'MM'");
        }
        SampleType offsetType = version == BIG ? SampleType.INT64 : SampleType.UINT32;
        input.skip(version == BIG ? 4 : 0);
        List<Directory> pages = new ArrayList<>();
        Set<Long> visited = new HashSet<>();
        for (long next = numbers.integer(offsetType); next != 0; ) {
            if (!visited.add(next)) {
                throw input.error("the chain of pages runs in a circle");
            }
            Directory directory = new Directory(input, order, numbers, next);
            next = directory.readEntries(offsetType);
            if ((directory.integer(Tag.SUBFILE_TYPE, 0) & REDUCED_OR_MASK) == 0) {
                pages.add(directory);
            }
        }
        if (pages.isEmpty()) {
            throw input.error("the file has no picture");
        }
        return pages;
    }

    /** Returns where the next directory lies. Values that fit in the place of their offset stand there. */
    private long readEntries(SampleType offsetType) {
        input.seek(position);
        int count = numbers.index(offsetType == SampleType.INT64 ? offsetType : SampleType.UINT16);
        for (int index = 0; index < count; index++) {
            Optional<Tag> tag = Tag.of(numbers.index(SampleType.UINT16));
            int type = numbers.index(SampleType.UINT16);
            long values = numbers.integer(offsetType);
            long inline = input.position();
            long offset = numbers.integer(offsetType);
            if (tag.isPresent()) {
                double bytes = (double) values * storage(type).bytes() * (type == RATIONAL ? 2 : 1);
                entries.put(tag.get(), new Entry(type, values, bytes <= offsetType.bytes() ? inline : offset));
            }
        }
        return numbers.integer(offsetType);
    }

    private SampleType storage(int type) {
        return switch (type) {
            case 1, ASCII, 6, 7 -> SampleType.UINT8;
            case 3, 8 -> SampleType.UINT16;
            case 4, RATIONAL, 9, 13 -> SampleType.UINT32;
            case 11 -> SampleType.FLOAT32;
            case 12 -> SampleType.FLOAT64;
            case 16, 17, 18 -> SampleType.INT64;
            default -> throw input.error("a tag has the unknown type " + type);
        };
    }

    Input input() {
        return input;
    }

    ByteOrder order() {
        return order;
    }

    BadInputException error(String cause) {
        return input.errorAt(position, cause);
    }

    boolean has(Tag tag) {
        return entries.containsKey(tag);
    }

    long[] integers(Tag tag) {
        Entry entry = seek(tag);
        return numbers.integers(storage(entry.type()), entry.count(), "values of a tag");
    }

    /** Returns a tag's value, which must be the same for all samples of a pixel. */
    long integer(Tag tag, long otherwise) {
        long[] values = has(tag) ? integers(tag) : new long[] {otherwise};
        if (values.length == 0 || Arrays.stream(values).anyMatch(value -> value != values[0])) {
            throw error("the tag " + tag + " must have one value");
        }
        return values[0];
    }

    double real(Tag tag, double otherwise) {
        if (!has(tag)) {
            return otherwise;
        }
        int type = seek(tag).type();
        double value = numbers.real(storage(type));
        return type == RATIONAL ? value / numbers.real(storage(type)) : value;
    }

    String text(Tag tag) {
        byte[] bytes = has(tag) ? input.bytes(seek(tag).count()) : new byte[0];
        return TextDecoding.decode(bytes, 0, bytes.length);
    }

    private Entry seek(Tag tag) {
        Entry entry = entries.get(tag);
        if (entry == null) {
            throw error("the page has no tag " + tag);
        }
        input.seek(entry.position());
        return entry;
    }
}
