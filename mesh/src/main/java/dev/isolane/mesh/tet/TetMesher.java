package dev.isolane.mesh.tet;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.cut.FitOptions;
import dev.isolane.mesh.internal.cut.Fitter;
import dev.isolane.mesh.internal.improvement.Goal;
import dev.isolane.mesh.internal.improvement.Improvement;
import dev.isolane.mesh.internal.quadratic.CurvedEdges;
import dev.isolane.mesh.internal.sampling.CellBoxes;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sheet.Fitted;
import dev.isolane.mesh.internal.stuffing.Domain;
import dev.isolane.mesh.internal.stuffing.GridDomain;
import dev.isolane.mesh.internal.stuffing.MeshDomain;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.mesh.internal.stuffing.tiles.BoxTets;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Fills a solid with tets by isosurface stuffing (Labelle and Shewchuk 2007): a background of tets is snapped to the
 * surface and cut along it.
 *
 * <p>For every input the tets conform and are positive, no node is unused or in the place of another, and the boundary
 * is a closed oriented manifold. Where the solid meets the bounds, faces lie exactly in their planes. A part without
 * thickness is not meshed, and where the solid would touch itself in an edge or a node, a notch of 0.3 edges parts it. Unless the mesh is
 * {@link #sharp}, edges off the lattice are rounded at the scale of a cell.
 *
 * <p>A mesh comes with the node sets {@code XMIN} to {@code ZMAX}, which follow the grid's own axes, and {@code
 * SURFACE}; face sets of those names plus {@code _FACES}; and the element set {@code SOLID}. Instances are immutable and
 * thread-safe.
 */
public final class TetMesher implements GridMesher {
    private static final long serialVersionUID = 1L;
    private static final double GREATEST_SNAP = 0.5;

    private final TetSettings settings;

    private TetMesher(TetSettings settings) {
        this.settings = settings;
    }

    /** Meshes within a grid, on the lattice {@link TetLattice#BCC}. */
    public static TetMesher on(Grid grid) {
        return new TetMesher(new TetSettings(new GridDomain(grid, Lattice.BODY_CENTRED, false)));
    }

    /**
     * Meshes within any volume mesh, whose other elements are first split into tets. Its outer shape is kept, so where
     * that is no manifold, the result's boundary may be none. Its data and sets do not carry over.
     *
     * <p>The sets {@code XMIN} to {@code ZMAX} are the planes of the box around it, and {@code OUTER} and {@code
     * OUTER_FACES} the rest of its boundary. Formulas know the mean length of its edges as {@code h}.
     */
    public static TetMesher on(Mesh background) {
        return new TetMesher(new TetSettings(new MeshDomain(background)));
    }

    /**
     * Chooses the lattice.
     *
     * @throws BadInputException if this mesher has a background
     */
    public TetMesher lattice(TetLattice chosen) {
        Lattice lattice = chosen == TetLattice.BCC ? Lattice.BODY_CENTRED : Lattice.CUBIC;
        return with(changed -> changed.domain = settings.domain.withLattice(lattice));
    }

    /**
     * Makes nodes and boundary triangles on opposite sides of the bounds match: bit for bit on a grid along the axes,
     * and else up to rounding. The node sets of opposite sides then list them in the same order, as does {@link
     * PeriodicPairs}. Meshing refuses a field whose values on opposite sides differ by more than a millionth.
     *
     * @throws BadInputException if this mesher has a background
     */
    public TetMesher periodic(boolean chosen) {
        return with(changed -> changed.domain = settings.domain.withPeriodic(chosen));
    }

    /**
     * Chooses how the surface is found on an edge. The default is {@link TetInterpolation#LINEAR}, but {@link
     * TetInterpolation#EXACT} for a scan on cells that are coarser than its voxels.
     */
    public TetMesher interpolation(TetInterpolation chosen) {
        return with(changed -> changed.interpolation = chosen);
    }

    /**
     * Moves a node onto the surface when that crosses one of its edges within this fraction, from 0 to 0.5, unless that
     * would flatten a tet or change the outer shape. The default is 0.2, and on {@link TetLattice#BCC} 0.24999 of a long
     * edge and 0.41189 of a short one.
     */
    public TetMesher snap(double fraction) {
        Require.within("the snap fraction", fraction, 0, GREATEST_SNAP);
        return with(changed -> changed.snap = fraction);
    }

    /**
     * Chooses 4-node tets (1, the default) or 10-node tets (2). The mid-edge nodes of the surface lie on the field's
     * own surface wherever the Jacobian stays positive throughout each tet, no other node is in that place,
     * and no boundary faces cross, each taken as the four flat triangles between its nodes.
     */
    public TetMesher order(int chosen) {
        if (chosen != 1 && chosen != 2) {
            throw new BadInputException("the order must be 1 or 2, not " + chosen);
        }
        return with(changed -> changed.order = chosen);
    }

    /**
     * Raises the worst dihedral angles towards 28 to 136 degrees, by flips, collapses, splits and node moves around the
     * bad tets. Surface nodes stay on the surface, and the topology, the planes of the bounds, the sets and periodicity
     * are kept. {@link dev.isolane.mesh.improve.AngleRange#of(Mesh)} tells which angles were reached.
     */
    public TetMesher improve(boolean chosen) {
        return with(changed -> changed.improve = chosen);
    }

    /**
     * Keeps the creases, corners and thin walls of the solid, at several times the cost. The mesh is always improved.
     *
     * <p>Boundary nodes lie on the true surface, creases are chains of edges and corners are nodes, so a shape with flat faces
     * comes out exact. A formula's creases are those of its {@code min}, {@code max} and {@code abs}, and a part's are the edges
     * beyond the {@link #featureAngle}. Edges are shorter than a cell where the shape asks for it. Within a cell of a wedge under
     * 15 degrees, or of a place where the solid touches itself, the mesh may leave the surface. A wall, gap or step below 1/256
     * of a cell counts as rounding.
     *
     * <p>Meshing then refuses a background, the cubic lattice, an interpolation and a snap.
     */
    public TetMesher sharp(boolean chosen) {
        return with(changed -> changed.sharp = chosen);
    }

    /** Sets the degrees by which an edge of a part must bend for {@link #sharp} to keep it, from 0 to 180. The default is 25. */
    public TetMesher featureAngle(double degrees) {
        Require.within("the feature angle", degrees, 0, 180);
        return with(changed -> changed.featureAngle = degrees);
    }

    @Override
    public TetMesher execution(Execution chosen) {
        return with(changed -> changed.execution = chosen);
    }

    /**
     * Meshes a solid.
     *
     * @throws BadInputException if the mesh is too large to index, a periodic mesh is asked of a field that is not
     *     periodic, or the background has an element that cannot be split into tets
     */
    @Override
    public Mesh mesh(Solid solid) {
        try (Job job = Job.start(settings.execution)) {
            Mesh mesh = settings.sharp ? fitted(solid, job) : stuffed(solid, job);
            return settings.domain.isPeriodic() ? PeriodicPairs.withSetsInOrder(mesh) : mesh;
        }
    }

    private Mesh stuffed(Solid solid, Job job) {
        Domain domain = settings.domain;
        Stuffing stuffing = stuffing(solid);
        Domain.Filling filling = domain.fill(stuffing, job);
        Mesh mesh = filling.mesh();
        if (settings.improve && mesh.elementCount() > 0) {
            mesh = new Improvement(mesh, Goal.DEFAULT, job).keepingTo(domain.shapeOf(filling, stuffing, job));
        }
        return settings.order == 2 ? CurvedEdges.of(mesh, domain, filling.field(), job) : mesh;
    }

    private Mesh fitted(Solid solid, Job job) {
        GridDomain domain = settings.domainToFit();
        FitOptions.Goal goal = settings.order == 2 ? FitOptions.Goal.QUADRATIC_TETS : FitOptions.Goal.TETS;
        FitOptions options = new FitOptions(goal, domain.isPeriodic(), settings.featureAngle);
        Fitted fitted = new Fitter(domain.grid(), options, job).fit(solid);
        return settings.order == 2 ? CurvedEdges.of(fitted, domain, job) : fitted.mesh();
    }

    /**
     * {@inheritDoc}
     *
     * <p>A background, a periodic mesh and the order 2 need the whole mesh. A mesher with a background is not
     * serializable either.
     */
    @Override
    public Mesh mesh(Solid solid, CellBox box) {
        GridDomain lattice = requireLocal();
        try (Job job = Job.start(settings.execution)) {
            BoxTets tets = lattice.mesher(stuffing(solid), job).meshBox(CellBoxes.nodesOf(box, lattice.grid()));
            return tets.mesh().withNodeData(GLOBAL_ID, DataArray.of(1, tets.nodeIds()));
        }
    }

    @Override
    public List<CellBox> split(Solid solid, int side) {
        Grid grid = requireLocal().grid();
        try (Job job = Job.start(settings.execution)) {
            return new CellBoxes(grid, side)
                    .cutOrInside(new GridSampler(grid, solid, settings.execution), nodes -> true, job);
        }
    }

    private GridDomain requireLocal() {
        boolean plain = settings.order == 1 && !settings.improve && !settings.sharp;
        if (plain && settings.domain instanceof GridDomain lattice && !lattice.isPeriodic()) {
            return lattice;
        }
        String place = settings.domain.isPeriodic() ? "periodic" : "a background";
        String option = settings.improve ? "improve" : settings.order != 1 ? "the order 2" : place;
        throw new BadInputException(
                (settings.sharp ? "sharp" : option) + " needs the whole mesh, and does not go with " + CellBoxes.USE);
    }

    private Stuffing stuffing(Solid solid) {
        Double snap = settings.snap;
        return new Stuffing(
                solid,
                Optional.ofNullable(settings.interpolation).map(chosen -> Interpolation.valueOf(chosen.name())),
                snap == null ? OptionalDouble.empty() : OptionalDouble.of(snap));
    }

    private TetMesher with(Consumer<TetSettings> change) {
        TetSettings changed = settings.copy();
        change.accept(changed);
        return new TetMesher(changed);
    }

    private Object readResolve() {
        return execution(Execution.allCores());
    }
}
