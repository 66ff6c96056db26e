package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.util.collect.Marks;

/** The edges and the cells of a tile that touch a sample on the level. One thread's scratch. */
public final class Touched {
    private static final int CORNERS = 8;

    public final Marks edges = new Marks();
    public final Marks cells = new Marks();

    /** Moves to the first few of a tile's marks. */
    public void moveTo(SignTile signs, int marks) {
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
