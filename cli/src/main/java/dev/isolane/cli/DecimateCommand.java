package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.lod.DecimationResult;
import dev.isolane.mesh.lod.Decimator;

final class DecimateCommand extends ChangeCommand {
    private static final double USUAL_SHARE = 0.5;

    private final Flag<Double> keep = flags.optional(
            "--keep F",
            Double.class,
            "The share of triangles to keep: above 0, and at most 1. Default: 0.5, or as few as --tolerance allows.");
    private final Flag<Double> tolerance = flags.optional(
            "--tolerance D", Double.class, "Keep the old and the new surface within this distance of each other.");
    private final Flag<Boolean> noMove =
            flags.toggle("--no-move", "Leave the remaining nodes in their places, so that their data stays exact.");
    private final LabelFlags labels = new LabelFlags(flags);

    DecimateCommand() {
        super("Simplifies a surface, and keeps its topology, volume, creases and open borders.");
    }

    @Override
    Mesh change(Mesh input, Context context) {
        Decimator decimator = aimed().moveNodes(!noMove.get()).execution(context.execution());
        DecimationResult result =
                labels.chosen().map(decimator::labels).orElse(decimator).simplify(input);
        context.note(
                "kept " + result.mesh().elementCount() + " of " + Figures.count(result.trianglesBefore(), "triangle"));
        if (result.mesh().elementCount() > 0 && !context.isQuiet()) {
            context.note(changes(result));
        }
        if (!result.reachedShare()) {
            context.warn(
                    "more triangles are left than --keep "
                            + Figures.of(keep.value().orElse(USUAL_SHARE))
                            + " asks for, because fewer would " + (tolerance.isGiven() ? "pass the tolerance, " : "")
                            + "change a border, a crease, a label, a set, a volume or the topology, or make the surface fold or cross");
        }
        return result.mesh();
    }

    private Decimator aimed() {
        if (!tolerance.isGiven()) {
            return Decimator.keeping(keep.value().orElse(USUAL_SHARE));
        }
        return keep.isGiven()
                ? Decimator.keeping(keep.get()).tolerance(tolerance.get())
                : Decimator.within(tolerance.get());
    }

    private static String changes(DecimationResult result) {
        double volume = result.volumeChange();
        return "deviation " + Figures.of(result.deviation())
                + (Double.isNaN(volume) ? "" : ", volume changed by " + Figures.decimals(100 * volume, 3) + "%");
    }
}
