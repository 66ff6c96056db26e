package dev.isolane.cli;

import dev.isolane.field.Grid;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Edges;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.tet.PeriodicPairs;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Fills a solid with tets.")
final class TetCommand extends MesherCommand {
    private static final String VALUES = "values";

    @Option(
            names = "--lattice",
            paramLabel = "bcc|cubic",
            description = "Body-centred cubic (default), or six tets a cell.")
    private @Nullable TetLattice lattice;

    @Option(
            names = "--interpolation",
            paramLabel = "KIND",
            description = "Where nodes lie on edges: midpoint, linear (default), quadratic or exact.")
    private TetInterpolation interpolation = TetInterpolation.LINEAR;

    @Option(
            names = "--snap",
            paramLabel = "S",
            description =
                    "Move nodes within this share of an edge onto the surface: 0 to 0.5. Default: 0.2, and on bcc 0.25 of a long edge and 0.41 of a short one.")
    private @Nullable Double snap;

    @Option(
            names = "--background",
            paramLabel = "MESH",
            description = "Cut this volume mesh, in place of --bounds, --cell and --lattice.")
    private @Nullable Path background;

    @Option(
            names = "--order",
            paramLabel = "1|2",
            description = "2 gives 10-node tets that follow the surface. Default: 1.")
    private int order = 1;

    @Option(
            names = "--periodic",
            description =
                    "Make opposite sides of the bounds match. Matching nodes share a number in the node data 'periodic'.")
    private boolean periodic;

    @Option(names = "--improve", description = "Raise the worst angles, with the surface nodes kept on the surface.")
    private boolean improve;

    private @Nullable Mesh backgroundMesh;

    @Override
    VolumeFraction fraction(double share, Model model, Context context) {
        if (background == null) {
            return super.fraction(share, model, context);
        }
        double volume = MeshSummary.of(background(background, model, context), context.execution())
                .size();
        VolumeFraction search = VolumeFraction.of(share, model.grid());
        return model.container().isPresent() ? search : search.whole(volume);
    }

    @Override
    Mesh mesh(Model model, Context context) {
        TetMesher mesher =
                background == null ? TetMesher.on(model.grid()) : TetMesher.on(background(background, model, context));
        mesher = lattice == null ? mesher : mesher.lattice(lattice);
        mesher = snap == null ? mesher : mesher.snap(snap);
        Mesh mesh = mesher.interpolation(interpolation)
                .order(order)
                .periodic(periodic)
                .improve(improve)
                .execution(context.execution())
                .mesh(model.solid());
        if (improve && mesh.elementCount() > 0) {
            context.note("dihedral angles " + ImproveCommand.words(AngleRange.of(mesh, context.execution())));
        }
        return periodic ? withImageLabels(mesh) : mesh;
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
        if (lattice != null || periodic) {
            throw new BadInputException(
                    "--background and " + (periodic ? "--periodic" : "--lattice") + " exclude each other");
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

    private static Grid gridLike(Mesh mesh, Context context) {
        Edges edges = mesh.topology(context.execution()).edges();
        double length = 0;
        for (int edge = 0; edge < edges.count(); edge++) {
            length += mesh.point(edges.lowerNode(edge))
                    .minus(mesh.point(edges.higherNode(edge)))
                    .length();
        }
        return Grid.of(MeshReport.of(mesh, context.execution()).bounds().orElseThrow(), length / edges.count());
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
        return mesh.withNodeData("periodic", DataArray.of(1, labels));
    }
}
