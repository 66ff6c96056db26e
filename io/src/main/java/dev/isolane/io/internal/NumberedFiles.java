package dev.isolane.io.internal;

import dev.isolane.io.internal.HeaderFields.Field;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that a header gives as {@code slice%03d.raw first last step}. They are made on demand. */
public final class NumberedFiles extends AbstractList<String> {
    private static final Pattern FORM = Pattern.compile(
            "\"?([^%]*)%(0?)(\\d{0,2})(?:\\.(\\d{1,2}))?[diu]([^%]*?)\"?\\s+(-?\\d+)\\s+(-?\\d+)(?:\\s+(-?\\d+))?(?:\\s+\\d+)?");

    private final String prefix;
    private final String numberFormat;
    private final String suffix;
    private final long first;
    private final long step;
    private final int count;

    private NumberedFiles(Field field, Matcher parts) {
        boolean zeros = !parts.group(2).isEmpty() || parts.group(4) != null;
        int width = Integer.parseInt("0" + (parts.group(4) != null ? parts.group(4) : parts.group(3)));
        this.prefix = parts.group(1);
        this.numberFormat = width == 0 ? "%d" : "%" + (zeros ? "0" : "") + width + "d";
        this.suffix = parts.group(5);
        this.first = field.integer(parts.group(6));
        this.step = parts.group(8) == null ? 1 : field.integer(parts.group(8));
        long span = field.integer(parts.group(7)) - first;
        if (step == 0 || span / step < 0 || span / step >= Integer.MAX_VALUE) {
            throw field.error("cannot count from " + first + " to " + (first + span) + " in steps of " + step);
        }
        this.count = (int) (span / step) + 1;
    }

    /** Returns the numbered names of a field, or its text alone if that is one name. */
    public static List<String> of(Field field) {
        Matcher parts = FORM.matcher(field.text());
        return parts.matches() ? new NumberedFiles(field, parts) : List.of(field.text());
    }

    @Override
    public String get(int index) {
        return prefix + String.format(Locale.ROOT, numberFormat, first + index * step) + suffix;
    }

    @Override
    public int size() {
        return count;
    }
}
