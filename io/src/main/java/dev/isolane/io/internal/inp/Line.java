package dev.isolane.io.internal.inp;

import dev.isolane.field.Vec3;
import dev.isolane.io.internal.Coordinates;
import dev.isolane.io.internal.Input;
import dev.isolane.run.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A keyword line or a data line, cut at its commas. */
record Line(Input input, long position, List<String> fields, boolean endsWithComma) {
    static Line of(Input input, String text) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            quoted ^= text.charAt(at) == '"';
            if (text.charAt(at) == ',' && !quoted) {
                fields.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        fields.add(text.substring(start).strip());
        while (fields.size() > 1 && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return new Line(input, input.position(), fields, text.endsWith(","));
    }

    BadInputException error(String cause) {
        return input.errorAt(position, cause);
    }

    boolean isKeyword() {
        return fields.get(0).startsWith("*");
    }

    /** Returns the keyword in capitals, without its star and its spaces. */
    String keyword() {
        return normal(fields.get(0).substring(1));
    }

    /** Returns a keyword's parameter, which is empty if it is only a flag. */
    Optional<String> parameter(String name) {
        return fields.stream()
                .skip(1)
                .map(field -> field.split("=", 2))
                .filter(parts -> normal(parts[0]).equals(name))
                .map(parts -> parts.length == 1 ? "" : unquoted(parts[1].strip()))
                .findFirst();
    }

    String required(String name) {
        return parameter(name)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> error(Input.quoted(fields.get(0)) + " needs the parameter " + name));
    }

    /** Returns a number, which is 0 if the field is empty or missing. */
    double real(int index) {
        if (index >= fields.size() || fields.get(index).isEmpty()) {
            return 0;
        }
        return Coordinates.finite(input.real(fields.get(index)), input);
    }

    Vec3 point(int first) {
        return new Vec3(real(first), real(first + 1), real(first + 2));
    }

    int label(int index) {
        int label = index < fields.size() ? labelOf(fields.get(index)) : -1;
        if (label < 0) {
            String found = index < fields.size() ? Input.quoted(fields.get(index)) : "the end of the line";
            throw error("expected the number of a node or an element, not " + found);
        }
        return label;
    }

    /** Returns the label that a field is, or -1 if it is something else. */
    static int labelOf(String field) {
        long value = field.isEmpty() ? -1 : 0;
        for (int at = 0; at < field.length() && value >= 0; at++) {
            int digit = field.charAt(at) - '0';
            value = digit < 0 || digit > 9 || 10 * value + digit > Integer.MAX_VALUE ? -1 : 10 * value + digit;
        }
        return (int) value;
    }

    static String unquoted(String text) {
        return text.replace("\"", "");
    }

    private static String normal(String word) {
        return word.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    }
}
