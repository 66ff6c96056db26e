package dev.isolane.io.internal;

import dev.isolane.field.SampleType;
import java.util.Locale;

/** Numbers in text, checked against the range of their type. */
class TextNumbers extends Numbers {
    private final String separators;

    TextNumbers(Input input, String separators) {
        super(input);
        this.separators = separators;
        input.endWordsAt(separators);
    }

    @Override
    public long integer(SampleType type) {
        skipSeparators();
        if (type == SampleType.UINT64) {
            return unsignedLong(input.word());
        }
        long value = input.integer();
        boolean fits = switch (type) {
            case INT8 -> value == (byte) value;
            case INT16 -> value == (short) value;
            case INT32 -> value == (int) value;
            case UINT8, UINT16, UINT32 -> value >>> (Byte.SIZE * type.bytes()) == 0;
            default -> true;
        };
        if (!fits) {
            throw input.error(value + " does not fit the type " + type.name().toLowerCase(Locale.ROOT));
        }
        return value;
    }

    private long unsignedLong(String word) {
        try {
            return Long.parseUnsignedLong(word);
        } catch (NumberFormatException notUnsigned) {
            throw input.error("expected a whole number of 0 or more, not " + Input.quoted(word));
        }
    }

    @Override
    public double real(SampleType type) {
        skipSeparators();
        return input.real();
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public int leastBytes(SampleType type) {
        return 2;
    }

    private void skipSeparators() {
        while (!separators.isEmpty() && input.hasWord() && separators.indexOf(input.peek()) >= 0) {
            input.read();
        }
    }
}
