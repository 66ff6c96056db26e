package dev.isolane.spark;

import dev.isolane.field.Solid;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import dev.isolane.run.IsolaneException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that an executor needs to write any tile of a job. Its tasks share one instance. */
final class PiecePlan implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MEGABYTE_SHIFT = 20;

    private final GridMesher mesher;
    private final SolidSource source;
    private final List<CellBox> tiles;
    private final String folder;
    private transient @Nullable Solid solid;

    interface SolidSource extends Serializable {
        Solid open();
    }

    PiecePlan(GridMesher mesher, SolidSource source, List<CellBox> tiles, String folder) {
        this.mesher = mesher;
        this.source = source;
        this.tiles = List.copyOf(tiles);
        this.folder = folder;
    }

    int tileCount() {
        return tiles.size();
    }

    /** Writes a tile's mesh unless it is empty, and returns its number of elements. Each run gives the same bytes. */
    int write(int tile, Execution execution) {
        if (!Files.isDirectory(Path.of(folder))) {
            throw new IsolaneException("a worker does not see " + folder + "; the output must be on shared storage");
        }
        try {
            Mesh mesh = mesher.execution(execution).mesh(solid(), tiles.get(tile));
            if (mesh.elementCount() > 0) {
                MeshWriter.defaults().execution(execution).write(mesh, Path.of(folder, PieceFolder.nameOf(tile)));
            }
            return mesh.elementCount();
        } catch (OutOfMemoryError tooLarge) {
            // Not given as the cause: Spark looks for it there, and would end the JVM, in local mode the host's own.
            throw new IsolaneException("out of memory in " + tiles.get(tile) + ", with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> MEGABYTE_SHIFT)
                    + " MB. Use smaller tiles, or give the executors more memory");
        }
    }

    private synchronized Solid solid() {
        if (solid == null) {
            solid = source.open();
        }
        return solid;
    }
}
