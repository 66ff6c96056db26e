package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.improve.ImprovementResult;
import dev.isolane.mesh.improve.TetImprover;
import dev.isolane.run.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Raises the worst angles of a tet mesh, and keeps its shape, features and label interfaces.")
final class ImproveCommand extends ChangeCommand {
    @Option(
            names = "--min-angle",
            paramLabel = "DEGREES",
            description = "The smallest dihedral angle to aim at. Default: 28.")
    private double minAngle = TetImprover.DEFAULT_GOAL.min();

    @Option(
            names = "--max-angle",
            paramLabel = "DEGREES",
            description = "The largest dihedral angle to aim at. Default: 136.")
    private double maxAngle = TetImprover.DEFAULT_GOAL.max();

    @Option(
            names = "--labels",
            paramLabel = "ARRAY",
            description =
                    "Keep the interfaces between the values of this element data. May be repeated. Default: 'label' and all with few values.")
    private List<String> labels = new ArrayList<>();

    @Option(names = "--no-labels", description = "Take no element data as labels.")
    private boolean noLabels;

    @Override
    Mesh change(Mesh mesh, Context context) {
        if (noLabels && !labels.isEmpty()) {
            throw new BadInputException("--labels and --no-labels exclude each other");
        }
        TetImprover improver = TetImprover.defaults().goal(minAngle, maxAngle).execution(context.execution());
        if (noLabels || !labels.isEmpty()) {
            improver = improver.labels(labels.toArray(String[]::new));
        }
        ImprovementResult result = improver.improve(mesh);
        if (mesh.elementCount() > 0) {
            context.note("dihedral angles " + words(result.anglesAfter()) + ", from " + words(result.anglesBefore()));
            context.note(Figures.count(result.badTetsAfter(), "tet") + " outside " + Figures.of(minAngle) + " to "
                    + Figures.of(maxAngle) + " degrees, from " + result.badTetsBefore());
        }
        return result.mesh();
    }

    static String words(AngleRange angles) {
        return Figures.decimals(angles.min(), 1) + " to " + Figures.decimals(angles.max(), 1) + " degrees";
    }
}
