package dev.isolane.spark;

import java.nio.file.Path;
import java.util.List;

/** What a finished job has written: every file is whole, and the index lists it. Immutable. */
public final class SparkResult {
    private final List<Path> paths;
    private final long elementCount;

    SparkResult(List<Path> paths, long elementCount) {
        this.paths = List.copyOf(paths);
        this.elementCount = elementCount;
    }

    /** Returns the VTU files that the index lists. */
    public List<Path> paths() {
        return paths;
    }

    /** Returns the number of elements in all files together. */
    public long elementCount() {
        return elementCount;
    }
}
