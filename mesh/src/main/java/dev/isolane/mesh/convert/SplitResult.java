package dev.isolane.mesh.convert;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Lineage;
import java.util.stream.IntStream;

/** Tets, and the elements that they come from. The children of an element are consecutive. */
public final class SplitResult {
    private final Mesh mesh;
    private final Lineage lineage;
    private final int mismatchedFaces;

    SplitResult(Mesh mesh, Lineage lineage, int mismatchedFaces) {
        this.mesh = mesh;
        this.lineage = lineage;
        this.mismatchedFaces = mismatchedFaces;
    }

    /** Returns the tets, with the source's data and sets. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns for each tet the element that it is part of. The caller only reads the array. */
    public int[] parents() {
        return lineage.parents();
    }

    /** Returns the tets of an element of the source. */
    public int[] children(int element) {
        int first = lineage.firstChild(element);
        return IntStream.range(first, first + lineage.childCount(element)).toArray();
    }

    /** Tells whether all neighbours cut their common faces alike, as they always do with the default methods. */
    public boolean isConforming() {
        return mismatchedFaces == 0;
    }

    /** Returns the number of faces that two neighbours cut differently. */
    public int mismatchedFaces() {
        return mismatchedFaces;
    }
}
