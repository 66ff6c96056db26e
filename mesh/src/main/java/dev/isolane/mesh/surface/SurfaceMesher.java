package dev.isolane.mesh.surface;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.cut.Fitter;
import dev.isolane.mesh.internal.sampling.CellBoxes;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.List;
import java.util.function.Consumer;

/**
 * Meshes the surface of a solid within a grid.
 *
 * <p>For every input and option the result is an oriented 2-manifold with shared nodes and outward normals, open only
 * on the grid's bounds, with no triangles that cross, no zero-area triangle, no two nodes in one place and no unused node. Parts without
 * thickness are left out. Features smaller than a cell may be missed, and edges off the grid are
 * rounded, unless the mesh is {@link #sharp}. Instances are immutable and thread-safe.
 */
public final class SurfaceMesher implements GridMesher {
    private static final long serialVersionUID = 1L;

    /** The thickness of a streamed slab, which decides the memory that streaming takes. */
    private static final int SLAB_CELLS = 16;

    private static final double MOST_SNAP = 0.5;

    private final Grid grid;
    private final SurfaceOptions options;
    private final transient Execution execution;

    private SurfaceMesher(Grid grid, SurfaceOptions options, Execution execution) {
        this.grid = grid;
        this.options = options;
        this.execution = execution;
    }

    /** Returns marching cubes with the default {@link #interpolation}, on all cores. */
    public static SurfaceMesher on(Grid grid) {
        return new SurfaceMesher(grid, new SurfaceOptions(), Execution.allCores());
    }

    /** Chooses how a cell is triangulated. The default is {@link SurfaceMethod#MC}. */
    public SurfaceMesher method(SurfaceMethod method) {
        return with(copy -> copy.method = method);
    }

    /**
     * Chooses how the surface is found on an edge. The default is {@link SurfaceInterpolation#LINEAR}, but {@link
     * SurfaceInterpolation#EXACT} for a scan on cells that are coarser than its voxels.
     */
    public SurfaceMesher interpolation(SurfaceInterpolation interpolation) {
        return with(copy -> copy.interpolation = interpolation);
    }

    /**
     * Merges all crossings around a grid node at the nearest one, if that is within this fraction of its edge, which
     * removes thin triangles. From 0 to 0.5, and 0.2 by default; no effect with {@link SurfaceMethod#MC}. Slabs and
     * boxes of cells are never snapped: for them the default is 0, and any other value is refused.
     */
    public SurfaceMesher snap(double fraction) {
        Require.within("the snap fraction", fraction, 0, MOST_SNAP);
        return with(copy -> copy.snap = fraction);
    }

    /**
     * Keeps the four-sided cuts of {@link SurfaceMethod#MT} as quads, where they are convex. Other methods refuse this.
     */
    public SurfaceMesher mixed(boolean mixed) {
        return with(copy -> copy.mixed = mixed);
    }

    /** Closes the surface in the planes of the bounds, which gives the boundary of the solid inside the box. */
    public SurfaceMesher cap(boolean cap) {
        return with(copy -> copy.cap = cap);
    }

    /**
     * Adds outward unit normals as the node data {@code normal}. They come from the field's gradient; within a cap, and
     * where the gradient is zero or undefined, from the triangles.
     */
    public SurfaceMesher normals(boolean wanted) {
        return with(copy -> copy.normals = wanted);
    }

    /**
     * Keeps the creases, corners and thin walls of the solid, at several times the cost. The triangles are those on
     * the boundary of sharp tets.
     *
     * <p>Boundary nodes lie on the true surface, creases are chains of edges and corners are nodes, so a shape with flat faces
     * comes out exact. A formula's creases are those of its {@code min}, {@code max} and {@code abs}, and a part's are the edges
     * beyond the {@link #featureAngle}. Edges are shorter than a cell where the shape asks for it. Within a cell of a wedge under
     * 15 degrees, or of a place where the solid touches itself, the mesh may leave the surface. A wall, gap or step below 1/256
     * of a cell counts as rounding.
     *
     * <p>Meshing then refuses another method than the default, mixed elements, an interpolation, a snap, slabs and boxes.
     */
    public SurfaceMesher sharp(boolean chosen) {
        return with(copy -> copy.sharp = chosen);
    }

    /** Sets the degrees by which an edge of a part must bend for {@link #sharp} to keep it, from 0 to 180. The default is 25. */
    public SurfaceMesher featureAngle(double degrees) {
        Require.within("the feature angle", degrees, 0, 180);
        return with(copy -> copy.featureAngle = degrees);
    }

    @Override
    public SurfaceMesher execution(Execution chosen) {
        return new SurfaceMesher(grid, options, chosen);
    }

    private SurfaceMesher with(Consumer<SurfaceOptions> change) {
        SurfaceOptions changed = options.copy();
        change.accept(changed);
        return new SurfaceMesher(grid, changed, execution);
    }

    @Override
    public Mesh mesh(Solid solid) {
        try (Job job = Job.start(execution)) {
            return options.sharp
                    ? new Fitter(grid, options.toFit(), job).surface(solid, options.normals)
                    : new Extraction(new GridSampler(grid, solid, execution), options.forWhole(solid, grid), job)
                            .whole();
        }
    }

    /**
     * Hands the surface to a consumer slab by slab, on the calling thread, in memory that does not grow with their number.
     *
     * <p>Each slab is a mesh with its own nodes, and neighbours meet in bit-identical ones. Together they have the
     * triangles of {@link #mesh} with a snap of 0, unless a sample lies on the level: here it is simply inside, and
     * nothing merges at it. Empty slabs are left out.
     *
     * @throws dev.isolane.run.BadInputException if a snap was chosen and has an effect, since that needs the whole mesh
     */
    public void stream(Solid solid, Consumer<Mesh> slabs) {
        Recipe recipe = options.forBoxes(solid, grid, "streaming");
        IndexBox nodes = IndexBox.of(grid);
        try (Job job = Job.start(execution.reportingTo((stage, share) -> {}))) {
            Extraction extraction = new Extraction(new GridSampler(grid, solid, execution), recipe, job);
            for (int bottom = 0; bottom < nodes.maxK() && nodes.cells().count() > 0; bottom += SLAB_CELLS) {
                int top = Math.min(bottom + SLAB_CELLS, nodes.maxK());
                Mesh slab = extraction.within(nodes.with(2, bottom, top));
                if (slab.elementCount() > 0) {
                    slabs.accept(slab);
                }
                execution.progress().advanced("streaming", (double) top / nodes.maxK());
            }
        }
    }

    /**
     * {@inheritDoc}
     *
     * <p>Snapping needs the whole mesh, so the boxes make up the surface with a snap of 0. A normal that comes from
     * triangles comes from those in the box.
     */
    @Override
    public Mesh mesh(Solid solid, CellBox box) {
        Recipe recipe = options.forBoxes(solid, grid, CellBoxes.USE);
        IndexBox window = CellBoxes.nodesOf(box, grid);
        try (Job job = Job.start(execution)) {
            return new Extraction(new GridSampler(grid, solid, execution), recipe, job).withIds(window);
        }
    }

    @Override
    public List<CellBox> split(Solid solid, int side) {
        boolean cap = options.forBoxes(solid, grid, CellBoxes.USE).cap();
        try (Job job = Job.start(execution)) {
            return new CellBoxes(grid, side)
                    .cutOrInside(new GridSampler(grid, solid, execution), nodes -> cap && reachesBounds(nodes), job);
        }
    }

    private boolean reachesBounds(IndexBox nodes) {
        return Caps.sidesReached(nodes, grid) != 0;
    }

    private Object readResolve() {
        return execution(Execution.allCores());
    }
}
