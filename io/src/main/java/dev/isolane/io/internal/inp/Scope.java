package dev.isolane.io.internal.inp;

import dev.isolane.io.internal.TagIndex;
import dev.isolane.io.internal.inp.Part.SetKind;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The labels and set names of one instance, or of the model around the instances. Names ignore case. */
final class Scope {
    /** The number given to elements that are left out. */
    static final int DROPPED = Integer.MAX_VALUE;

    final String name;
    final TagIndex nodes = new TagIndex();
    final TagIndex elements = new TagIndex();
    final Map<Key, Members> sets = new LinkedHashMap<>();

    record Key(SetKind kind, String capitals) {
        static Key of(SetKind kind, String name) {
            return new Key(kind, name.toUpperCase(Locale.ROOT));
        }
    }

    /**
     * A set's nodes, elements or packed faces.
     *
     * @param internal whether Abaqus/CAE made it only to build another set
     */
    record Members(String name, boolean internal, LongArrayList items) {}

    Scope(String name) {
        this.name = name;
    }

    TagIndex labels(SetKind kind) {
        return kind == SetKind.NODES ? nodes : elements;
    }
}
