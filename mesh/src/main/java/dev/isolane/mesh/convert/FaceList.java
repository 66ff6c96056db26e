package dev.isolane.mesh.convert;

import dev.isolane.mesh.FaceSet;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A face set that grows. */
final class FaceList {
    private final IntArrayList elements = new IntArrayList();
    private byte[] faces = {};

    void add(int element, int face) {
        faces = ByteArrays.grow(faces, elements.size() + 1);
        faces[elements.size()] = (byte) face;
        elements.add(element);
    }

    FaceSet toSet() {
        return FaceSet.of(elements.toIntArray(), Arrays.copyOf(faces, elements.size()));
    }
}
