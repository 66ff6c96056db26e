package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.improve.ImprovementResult;
import dev.isolane.mesh.improve.TetImprover;

final class ImproveCommand extends ChangeCommand {
    private final Flag<Double> minAngle = flags.withDefault(
            "--min-angle DEGREES",
            TetImprover.DEFAULT_GOAL.min(),
            "The smallest dihedral angle to aim at. Default: 28.");

    private final Flag<Double> maxAngle = flags.withDefault(
            "--max-angle DEGREES",
            TetImprover.DEFAULT_GOAL.max(),
            "The largest dihedral angle to aim at. Default: 136.");

    private final LabelFlags labels = new LabelFlags(flags);

    ImproveCommand() {
        super("Raises the worst angles of a tet mesh, and keeps its shape, features and label interfaces.");
    }

    @Override
    Mesh change(Mesh mesh, Context context) {
        TetImprover improver =
                TetImprover.defaults().goal(minAngle.get(), maxAngle.get()).execution(context.execution());
        ImprovementResult result =
                labels.chosen().map(improver::labels).orElse(improver).improve(mesh);
        if (mesh.elementCount() > 0) {
            context.note("dihedral angles " + words(result.anglesAfter()) + ", from " + words(result.anglesBefore()));
            context.note(Figures.count(result.badTetsAfter(), "tet") + " outside " + Figures.of(minAngle.get()) + " to "
                    + Figures.of(maxAngle.get()) + " degrees, from " + result.badTetsBefore());
        }
        return result.mesh();
    }

    static String words(AngleRange angles) {
        return Figures.decimals(angles.min(), 1) + " to " + Figures.decimals(angles.max(), 1) + " degrees";
    }
}
