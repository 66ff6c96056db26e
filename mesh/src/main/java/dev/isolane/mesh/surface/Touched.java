package dev.isolane.mesh.surface;

import dev.isolane.mesh.internal.sampling.TileIndex;

/** The edges and the cells of a tile that touch a sample on the level. One thread's scratch. */
final class Touched {
    private static final int CORNERS = 8;

    final IndexSet edges = new IndexSet();
    final IndexSet cells = new IndexSet();

    /** Moves to the first few of a tile's marks. */
    void moveTo(SignTile signs, int marks) {
        edges.clear();
        cells.clear();
        for (int position = 0; position < marks; position++) {
            addAround(signs, signs.marks.getInt(position));
        }
    }

    private void addAround(SignTile signs, int sample) {
        for (int axis = 0; axis < 3; axis++) {
            edges.add(sample + axis);
            if (TileIndex.along(sample, axis) > 0) {
                edges.add(sample - TileIndex.ofCorner(1 << axis) + axis);
            }
        }
        for (int corner = 0; corner < CORNERS; corner++) {
            if (signs.hasCell(sample, corner)) {
                cells.add(sample - TileIndex.ofCorner(corner));
            }
        }
    }
}
