package dev.isolane.mesh.voxel;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.CellBoxes;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.SampleSet;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Meshes a solid with the cells of a grid, as positive hexes that share their nodes.
 *
 * <p>A mesh has no unused nodes. It comes with the node sets {@code XMIN} to {@code ZMAX}, which follow the grid's own
 * axes, and {@code SURFACE}; face sets of those names plus {@code _FACES}; and the element set {@code SOLID}. Hexes may
 * meet in just an edge or a node. Instances are immutable and thread-safe.
 */
public final class VoxelMesher implements GridMesher {
    private static final long serialVersionUID = 1L;
    private static final String VALUES = "func";

    private final CellLayout layout;
    private final VoxelMode mode;
    private final transient Execution execution;

    private VoxelMesher(CellLayout layout, VoxelMode mode, Execution execution) {
        this.layout = layout;
        this.mode = mode;
        this.execution = execution;
    }

    /** Meshes with the cells between a grid's nodes, in the mode {@link VoxelMode#ANY}. */
    public static VoxelMesher on(Grid grid) {
        return new VoxelMesher(new CellLayout(grid, grid, 0), VoxelMode.ANY, Execution.allCores());
    }

    /**
     * Meshes with a volume's own voxels, each a cell around its sample, in the mode {@link VoxelMode#CENTROID}. The
     * outer nodes lie beyond the samples, and take the value of the nearest point among them. A label image has its own {@link LabelMesher}.
     */
    public static VoxelMesher onVoxelsOf(Volume volume) {
        return new VoxelMesher(CellLayout.around(volume.grid()), VoxelMode.CENTROID, Execution.allCores());
    }

    /** Chooses which cells are kept. */
    public VoxelMesher mode(VoxelMode chosen) {
        return new VoxelMesher(layout, chosen, execution);
    }

    @Override
    public VoxelMesher execution(Execution chosen) {
        return new VoxelMesher(layout, mode, chosen);
    }

    /** Returns the kept cells, with the field's own values as the node data {@code func}. */
    @Override
    public Mesh mesh(Solid solid) {
        try (Job job = Job.start(execution)) {
            GridSampler sampler = new GridSampler(layout.sampled(), solid, execution);
            SampleSet cells = new KeptCells(layout, sampler, job).inMode(mode);
            NodeNumbers nodes = new NodeNumbers(layout, cells, job);
            Mesh mesh = new Hexes(layout, cells, nodes).fill(job);
            return mesh.withNodeData(VALUES, DataArray.of(1, nodes.values(sampler, job)));
        }
    }

    @Override
    public Mesh mesh(Solid solid, CellBox box) {
        CellLayout part = layout.within(CellBoxes.nodesOf(box, layout.corners()));
        try (Job job = Job.start(execution)) {
            GridSampler sampler = new GridSampler(layout.sampled(), solid, execution);
            SampleSet cells = new KeptCells(part, sampler, job).inMode(mode);
            List<SampleSet> beyond = IntStream.range(0, Hexes.SIDES)
                    .mapToObj(side -> new KeptCells(part.layerBeyond(side), sampler, job).inMode(mode))
                    .toList();
            NodeNumbers nodes = new NodeNumbers(part, cells, job);
            return new Hexes(part, cells, beyond, nodes)
                    .fill(job)
                    .withNodeData(VALUES, DataArray.of(1, nodes.values(sampler, job)))
                    .withNodeData(GLOBAL_ID, DataArray.of(1, nodes.ids()));
        }
    }

    @Override
    public List<CellBox> split(Solid solid, int side) {
        CellBoxes boxes = new CellBoxes(layout.corners(), side);
        if (mode == VoxelMode.NOTRIM) {
            return boxes.all();
        }
        try (Job job = Job.start(execution)) {
            GridSampler sampler = new GridSampler(layout.sampled(), solid, execution);
            return boxes.cutOrInside(sampler, nodes -> mode != VoxelMode.BOUNDARY, job);
        }
    }

    private Object readResolve() {
        return execution(Execution.allCores());
    }
}
