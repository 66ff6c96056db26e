package dev.isolane.mesh;

import dev.isolane.field.Field;
import dev.isolane.field.Solid;
import dev.isolane.run.Execution;
import java.io.Serializable;
import java.util.List;

/**
 * A mesher that can mesh any box of its grid's cells alone, so that one mesh can be shared out among processes.
 *
 * <p>A node has the same {@linkplain #GLOBAL_ID id} and the same bits in the mesh of every box that holds it. The
 * meshes of boxes that share out the grid, welded by id, are the whole mesh in another order. The exception is that nothing
 * merges in the surface of a box: it is not snapped, and a sample on the level is simply inside.
 *
 * <p>The serial form serves to reach another process with the same version of the library. It leaves out the {@link
 * Execution}, so a copy runs on all cores.
 *
 * <p>Only the library's meshers implement this interface, and it may gain methods.
 */
public interface GridMesher extends Serializable {
    /** The name of the node data with the ids in the mesh of a box. They are not negative, and have gaps. */
    String GLOBAL_ID = "global_id";

    /** Meshes the points where the field is at or below zero. */
    default Mesh mesh(Field field) {
        return mesh(field.below(0));
    }

    /** Meshes the whole grid. */
    Mesh mesh(Solid solid);

    /**
     * Meshes one box of cells, with the node data {@link #GLOBAL_ID}. The result has the whole mesh's data, and its sets
     * as far as the box's elements make them. A face towards another box is in no set.
     *
     * @throws dev.isolane.run.BadInputException if an option needs the whole mesh, or the box reaches past the grid
     */
    Mesh mesh(Solid solid, CellBox box);

    /**
     * Cuts the grid into boxes of at most this many cells along each axis, and leaves out those that the field's
     * intervals show to be empty. Samples nothing.
     *
     * @throws dev.isolane.run.BadInputException if an option needs the whole mesh, or over a million boxes remain
     */
    List<CellBox> split(Solid solid, int side);

    /** Sets the threads, progress and cancellation. The default is all cores. */
    GridMesher execution(Execution chosen);
}
