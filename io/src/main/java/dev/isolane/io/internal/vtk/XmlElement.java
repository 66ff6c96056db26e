package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.HeaderFields;
import dev.isolane.io.internal.Input;
import dev.isolane.run.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file.
 *
 * @param position where its start tag ends in the input
 * @param text where its runs of text lie, which have not been read
 */
record XmlElement(
        Input input,
        long position,
        String name,
        Map<String, String> attributes,
        List<XmlElement> children,
        List<Span> text) {
    record Span(long start, long end) {}

    BadInputException error(String cause) {
        return input.errorAt(position, cause);
    }

    List<XmlElement> all(String childName) {
        return children.stream()
                .filter(child -> child.name.equalsIgnoreCase(childName))
                .toList();
    }

    XmlElement child(String childName) {
        return all(childName).stream()
                .findFirst()
                .orElseThrow(() -> error("<" + name + "> has no <" + childName + ">"));
    }

    /** Returns the arrays in the children of this name. */
    List<XmlElement> arraysIn(String childName) {
        return all(childName).stream()
                .flatMap(group -> group.children.stream())
                .filter(child -> child.name.equalsIgnoreCase("DataArray") || child.name.equalsIgnoreCase("Array"))
                .toList();
    }

    String attribute(String key, String otherwise) {
        return attributes.getOrDefault(key, otherwise);
    }

    Optional<HeaderFields.Field> find(String key) {
        return Optional.ofNullable(attributes.get(key))
                .map(value -> new HeaderFields.Field(input, position, key, value));
    }

    HeaderFields.Field get(String key) {
        return find(key).orElseThrow(() -> error("<" + name + "> has no attribute '" + key + "'"));
    }
}
