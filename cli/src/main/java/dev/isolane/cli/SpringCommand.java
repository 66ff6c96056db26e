package dev.isolane.cli;

import dev.isolane.io.MatrixWriter;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.smooth.SpringLoads;
import dev.isolane.mesh.smooth.SpringResult;
import dev.isolane.mesh.smooth.SpringSmoother;
import dev.isolane.mesh.smooth.ZeroLength;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Moves a mesh's nodes as a network of springs under displacements and forces.")
final class SpringCommand extends ChangeCommand {
    @Option(
            names = "--displacements",
            paramLabel = "ARRAY",
            description = "Node data with three components. Rows that are not zero are prescribed.")
    private @Nullable String displacements;

    @Option(names = "--forces", paramLabel = "ARRAY", description = "Node data with three components.")
    private @Nullable String forces;

    @Option(names = "--relax", description = "Let the springs pull with their own length, which evens out the nodes.")
    private boolean relax;

    @Option(names = "--stiffness", paramLabel = "S", description = "The factor on every spring. Default: 1.")
    private double stiffness = 1;

    @Option(
            names = "--zero-length",
            paramLabel = "min|max|L",
            description = "What stands in for a length of zero: the shortest edge (default), the longest, or L.")
    private String zeroLength = "min";

    @Option(names = "--no-cell-springs", description = "Leave out the springs to the elements' centroids.")
    private boolean noCellSprings;

    @Option(names = "--no-face-springs", description = "Leave out the springs to the faces' centroids.")
    private boolean noFaceSprings;

    @Option(names = "--fix", paramLabel = "SET", description = "Hold the nodes of this node set. May be repeated.")
    private List<String> fixedSets = new ArrayList<>();

    @Option(names = "--free-surface", description = "Let surface nodes move too.")
    private boolean freeSurface;

    @Option(names = "--fix-border", description = "With --free-surface: hold the open border of a surface mesh.")
    private boolean fixBorder;

    @Option(names = "--tolerance", paramLabel = "T", description = "The goal for the residual. Default: 1e-12.")
    private @Nullable Double tolerance;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Give up after so many. Default: 1000.")
    private @Nullable Integer maxIterations;

    @Option(
            names = "--system",
            paramLabel = "PREFIX",
            description = "Also write PREFIX-K.mtx and PREFIX-F.mtx, in the Matrix Market format.")
    private @Nullable String systemPrefix;

    @Override
    Mesh change(Mesh mesh, Context context) {
        MatrixWriter writer = MatrixWriter.defaults().execution(context.execution());
        if (systemPrefix != null) {
            writer.check(matrixFile("K"));
            writer.check(matrixFile("F"));
        }
        SpringResult result = smoother().execution(context.execution()).smooth(mesh, loads());
        if (systemPrefix != null) {
            writer.write(result.stiffnessMatrix(), matrixFile("K"));
            writer.write(result.loadMatrix(), matrixFile("F"));
        }
        report(result, context);
        return result.mesh();
    }

    private SpringSmoother smoother() {
        SpringSmoother smoother = SpringSmoother.defaults()
                .stiffness(stiffness)
                .zeroLength(zeroLengthRule())
                .cellSprings(!noCellSprings)
                .faceSprings(!noFaceSprings)
                .fixedSets(fixedSets.toArray(String[]::new))
                .fixSurface(!freeSurface)
                .fixBorder(fixBorder)
                .relax(relax);
        smoother = tolerance == null ? smoother : smoother.tolerance(tolerance);
        return maxIterations == null ? smoother : smoother.maxIterations(maxIterations);
    }

    private SpringLoads loads() {
        SpringLoads loads =
                forces == null ? SpringLoads.none() : SpringLoads.none().forces(forces);
        return displacements == null ? loads : loads.displacements(displacements);
    }

    private ZeroLength zeroLengthRule() {
        try {
            return switch (zeroLength.strip().toLowerCase(Locale.ROOT)) {
                case "min" -> ZeroLength.SHORTEST_EDGE;
                case "max" -> ZeroLength.LONGEST_EDGE;
                default -> ZeroLength.of(Values.number(zeroLength));
            };
        } catch (BadInputException refusal) {
            throw new BadInputException(
                    "--zero-length must be min, max or a positive length, not '" + zeroLength + "'", refusal);
        }
    }

    private Path matrixFile(String name) {
        return Path.of(systemPrefix + "-" + name + ".mtx");
    }

    private void report(SpringResult result, Context context) {
        if (forces == null && displacements == null && !relax) {
            context.warn("nothing moves without --displacements, --forces or --relax");
        } else if (result.freeNodes() == 0 && result.mesh().elementCount() > 0) {
            context.warn("no node is free, so the springs have no effect"
                    + (freeSurface ? "" : "; --free-surface lets surface nodes move"));
        }
        // Inverted volume elements are reported with every written mesh.
        if (result.mesh().dimension() == 2 && result.invertedElements() > 0) {
            context.warn("the surface has folded over, with "
                    + Figures.count(result.invertedElements(), "inverted element"));
        }
        context.note(String.format(
                Locale.ROOT,
                "solved for %s in %s, to a residual of %.1e",
                Figures.count(result.freeNodes(), "free node"),
                Figures.count(result.iterations(), "iteration"),
                result.residual()));
    }
}
