package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Edges;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.tet.PeriodicPairs;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

final class TetCommand extends MesherCommand {
    /** The node data that marks a mesh as periodic. */
    static final String IMAGE_LABELS = "periodic";

    private static final String VALUES = "values";

    /** A sharp mesh with angles beyond these has missed its aim widely. */
    private static final double POOR_ACUTE = 10;

    private static final double POOR_OBTUSE = 165;

    private final Flag<TetLattice> lattice = flags.optional(
            "--lattice bcc|cubic", TetLattice.class, "Body-centred cubic (default), or six tets a cell.");

    private final Flag<TetInterpolation> interpolation = flags.optional(
            "--interpolation KIND",
            TetInterpolation.class,
            "Where nodes lie on edges: midpoint, linear, quadratic or exact. Default: linear, but exact for a scan on cells coarser than its voxels.");

    private final Flag<Double> snap = flags.optional(
            "--snap S",
            Double.class,
            "Move nodes within this share of an edge onto the surface: 0 to 0.5. Default: 0.2, and on bcc 0.25 of a long edge and 0.41 of a short one.");

    private final Flag<Path> background = flags.optional(
            "--background MESH", Path.class, "Cut this volume mesh, in place of --bounds, --cell and --lattice.");

    private final Flag<Integer> order =
            flags.withDefault("--order 1|2", 1, "2 gives 10-node tets that follow the surface. Default: 1.");

    private final Flag<Boolean> periodic = flags.toggle(
            "--periodic",
            "Make opposite sides of the bounds match. Matching nodes share a number in the node data 'periodic'.");

    private final Flag<Boolean> improve =
            flags.toggle("--improve", "Raise the worst angles, with the surface nodes kept on the surface.");

    private final FitFlags fit = new FitFlags(flags);
    private @Nullable Mesh backgroundMesh;

    TetCommand() {
        super("Fills a solid with tets.");
    }

    @Override
    VolumeFraction fraction(double share, Model model, Context context) {
        if (!background.isGiven()) {
            return super.fraction(share, model, context);
        }
        double volume = MeshSummary.of(background(background.get(), model, context), context.execution())
                .size();
        VolumeFraction search = VolumeFraction.of(share, model.grid());
        return model.container().isPresent() ? search : search.whole(volume);
    }

    @Override
    boolean mayLoseThinParts() {
        return !fit.isSharp();
    }

    @Override
    Mesh mesh(Model model, Context context) {
        TetMesher mesher = background.isGiven()
                ? TetMesher.on(background(background.get(), model, context))
                : TetMesher.on(model.grid());
        mesher = lattice.isGiven() ? mesher.lattice(lattice.get()) : mesher;
        mesher = snap.isGiven() ? mesher.snap(snap.get()) : mesher;
        mesher = interpolation.isGiven() ? mesher.interpolation(interpolation.get()) : mesher;
        Mesh mesh = fit.applyTo(mesher)
                .order(order.get())
                .periodic(periodic.get())
                .improve(improve.get())
                .execution(context.execution())
                .mesh(model.solid());
        if ((improve.get() || fit.isSharp()) && mesh.elementCount() > 0) {
            report(AngleRange.of(mesh, context.execution()), context);
        }
        return periodic.get() ? withImageLabels(mesh) : mesh;
    }

    private void report(AngleRange angles, Context context) {
        context.note("dihedral angles " + ImproveCommand.words(angles));
        if (fit.isSharp() && (angles.min() < POOR_ACUTE || angles.max() > POOR_OBTUSE)) {
            context.warn(
                    "some tets keep poor angles, at a wall or face that is far smaller than a cell; a smaller --cell may help");
        }
    }

    private Mesh background(Path file, Model model, Context context) {
        if (backgroundMesh == null) {
            backgroundMesh = readBackground(file, model, context);
        }
        return backgroundMesh;
    }

    private Mesh readBackground(Path file, Model model, Context context) {
        if (model.options().choosesGrid()) {
            throw new BadInputException("--background takes the place of --bounds and --cell; give one or the other");
        }
        if (lattice.isGiven() || periodic.get()) {
            throw new BadInputException(
                    "--background and " + (periodic.get() ? "--periodic" : "--lattice") + " exclude each other");
        }
        Mesh mesh = context.readMesh(file);
        Mesh sampled = DataSampler.atNodes(VALUES)
                .execution(context.execution())
                .sample(mesh, model.source().field());
        double[] values = Objects.requireNonNull(sampled.nodeData().get(VALUES)).doubles();
        IntStream.range(0, values.length)
                .filter(node -> Double.isNaN(values[node]))
                .findFirst()
                .ifPresent(node -> context.warn(
                        "the source is NaN at " + Figures.of(mesh.point(node)) + ", which counts as outside"));
        if (model.options().fraction().isPresent()
                || model.container().isPresent()
                || model.source() instanceof PartSource) {
            if (mesh.dimension() != 3) {
                throw new BadInputException(file + ": a background needs volume elements");
            }
            model.standIn(gridLike(mesh, context));
        }
        return mesh;
    }

    @Override
    boolean isPeriodic() {
        return periodic.get();
    }

    private static Grid gridLike(Mesh mesh, Context context) {
        Edges edges = mesh.topology(context.execution()).edges();
        double length = 0;
        for (int edge = 0; edge < edges.count(); edge++) {
            length += mesh.point(edges.lowerNode(edge))
                    .minus(mesh.point(edges.higherNode(edge)))
                    .length();
        }
        DoubleSummaryStatistics[] along = new DoubleSummaryStatistics[3];
        Arrays.setAll(
                along,
                axis -> IntStream.range(0, mesh.nodeCount())
                        .mapToDouble(node -> mesh.point(node).get(axis))
                        .summaryStatistics());
        Bounds bounds = Bounds.of(
                along[0].getMin(),
                along[0].getMax(),
                along[1].getMin(),
                along[1].getMax(),
                along[2].getMin(),
                along[2].getMax());
        return Grid.of(bounds, length / edges.count());
    }

    /** Gives each node on the bounds a number from 1 that its images share, and all other nodes 0. */
    private static Mesh withImageLabels(Mesh mesh) {
        long[] labels = new long[mesh.nodeCount()];
        for (int axis = 0; axis < 3; axis++) {
            PeriodicPairs pairs = PeriodicPairs.of(mesh, axis);
            for (int pair = 0; pair < pairs.count(); pair++) {
                int low = pairs.lowNode(pair);
                labels[low] = labels[low] == 0 ? low + 1 : labels[low];
                labels[pairs.highNode(pair)] = labels[low];
            }
        }
        return mesh.withNodeData(IMAGE_LABELS, DataArray.of(1, labels));
    }
}
