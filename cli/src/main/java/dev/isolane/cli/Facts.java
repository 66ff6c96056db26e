package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Named values, shown alike to people and to scripts. A value is a number, a boolean, a string, a list or a map. */
final class Facts {
    private static final int NAME_COLUMNS = 20;

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final StringJoiner lines = new StringJoiner("\n");

    Facts add(String name, Object value) {
        return add(name, value, plain(value));
    }

    /** Adds a value that people get in other words than scripts. An empty text is not shown. */
    Facts add(String name, Object value, String text) {
        values.put(name, value);
        if (!text.isEmpty()) {
            String label = name.replace('_', ' ');
            String indent = " ".repeat(NAME_COLUMNS);
            lines.add(label + indent.substring(label.length()) + text.replace("\n", "\n" + indent));
        }
        return this;
    }

    Facts addBounds(Bounds bounds) {
        Vec3 low = bounds.min();
        Vec3 high = bounds.max();
        List<Double> ends = List.of(low.x(), high.x(), low.y(), high.y(), low.z(), high.z());
        return add("bounds", ends, ends.stream().map(Figures::of).collect(Collectors.joining(",")));
    }

    String text() {
        return lines.toString();
    }

    String json() {
        return values.entrySet().stream().map(Facts::member).collect(Collectors.joining(",\n  ", "{\n  ", "\n}"));
    }

    private static String plain(Object value) {
        if (value instanceof Double number) {
            return Figures.of(number);
        }
        if (value instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Facts::plain).collect(Collectors.joining(", "));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + " (" + plain(entry.getValue()) + ")")
                    .collect(Collectors.joining(", "));
        }
        return value.toString();
    }

    private static String jsonOf(Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return "null";
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Facts::jsonOf).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream().map(Facts::member).collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof String text ? quoted(text) : value.toString();
    }

    private static String member(Map.Entry<?, ?> entry) {
        return quoted(entry.getKey().toString()) + ": " + jsonOf(entry.getValue());
    }

    /** Escapes all but printable ASCII, so that the result is right in any encoding. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(next -> {
            boolean safe = next >= ' ' && next <= '~' && next != '"' && next != '\\';
            quoted.append(safe ? Character.toString(next) : String.format(Locale.ROOT, "\\u%04x", next));
        });
        return quoted.append('"').toString();
    }
}
