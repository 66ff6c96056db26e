package dev.isolane.io.internal.msh;

import java.util.List;

/** A physical group or an entity. Tags are counted apart for each dimension. */
record Group(int dimension, int tag) {
    private static final List<String> KINDS = List.of("POINT", "CURVE", "SURFACE", "VOLUME");

    String defaultName() {
        return KINDS.get(dimension) + "_" + tag;
    }
}
