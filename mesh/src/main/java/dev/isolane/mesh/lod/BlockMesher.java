package dev.isolane.mesh.lod;

import dev.isolane.field.Solid;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.run.internal.Job;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Meshes single blocks of one solid, with the guarantee of {@link LodMesher}, which makes it.
 *
 * <p>A block is meshed on the calling thread, and any number of threads may call at once. Keep an instance for as long as
 * the solid stays the same: it compiles the field once for each level.
 */
public final class BlockMesher {
    static final String STAGE = "meshing blocks";

    private final LodMesher settings;
    private final Solid solid;
    private final BlockLayout layout;
    private final Tiling tiling;
    private final Map<Integer, LevelField> fields = new ConcurrentHashMap<>();
    private final Map<Integer, LevelNormals> normals = new ConcurrentHashMap<>();

    BlockMesher(LodMesher settings, Solid solid) {
        this.settings = settings;
        this.solid = solid;
        this.layout = settings.layout;
        int size = layout.blockSize();
        this.tiling = new Tiling(new IndexBox(0, 0, 0, size, size, size), HalfSteps.TILE_CELLS, HalfSteps.TILE_CELLS);
    }

    /** Meshes a block so that it meets its neighbours. It may lie anywhere, also beyond the layout's bounds and levels. */
    public Mesh mesh(Neighbours neighbours) {
        try (Job job = Job.start(settings.execution)) {
            return mesh(neighbours.block(), neighbours.seams(), job);
        }
    }

    Mesh mesh(BlockId block, int seams, Job job) {
        layout.requireResolvable(block);
        LevelField own = fieldAt(block.level());
        LevelField finer = seams == 0 ? own : fieldAt(block.level() - 1);
        return settings.withTracer(tracer -> {
            tracer.startBlock();
            tiling.forEachTile(tiling.tiles(), tile -> {
                job.checkCancelled(STAGE);
                tracer.trace(new TilePlace(layout, block, seams, tile), own, finer);
            });
            return settings.needsOrigins()
                    ? withNodeData(tracer.mesh(), tracer.origins(), block.level())
                    : tracer.mesh();
        });
    }

    private LevelField fieldAt(int level) {
        return fields.computeIfAbsent(level, absent -> new LevelField(solid, layout.spacing(level)));
    }

    private Mesh withNodeData(Mesh mesh, NodeOrigins origins, int level) {
        Mesh result = settings.provenance ? origins.attachTo(mesh) : mesh;
        if (!settings.normals) {
            return result;
        }
        double[] directions = new double[3 * mesh.nodeCount()];
        BitSet own = (BitSet) origins.inSeams().clone();
        own.flip(0, mesh.nodeCount());
        if (!own.isEmpty()) {
            normalsAt(level).find(mesh, origins, own.stream().toArray(), directions);
        }
        if (!origins.inSeams().isEmpty()) {
            normalsAt(level - 1).find(mesh, origins, origins.inSeams().stream().toArray(), directions);
        }
        return result.withNodeData("normal", DataArray.of(3, directions));
    }

    private LevelNormals normalsAt(int level) {
        return normals.computeIfAbsent(
                level, absent -> new LevelNormals(solid, layout.spacing(level), settings.execution));
    }
}
