package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.convert.LargestPiece;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that makes a mesh of a SOURCE and writes it. */
abstract class MesherCommand extends Subcommand {
    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Option(names = "--largest", order = OUTPUT_FLAGS - 1, description = "Keep only the largest piece.")
    private boolean largest;

    @Option(
            names = "--sample",
            paramLabel = "NAME",
            order = OUTPUT_FLAGS - 1,
            description = "Store the source's value at each element's centroid as this element data.")
    private @Nullable String sampleName;

    @Mixin
    private OutputOptions output = new OutputOptions();

    abstract Mesh mesh(Model model, Context context);

    /** Returns the spacing at which --sample takes the source's values. */
    double sampleSpacing(Model model) {
        return model.spacing();
    }

    final boolean keepsLargest() {
        return largest;
    }

    @Override
    final void run(Context context) {
        output.check();
        Model model = new Model(sourceOptions, context);
        Mesh mesh = mesh(model, context);
        // After meshing, which refuses a grid that is too large at once.
        model.warnOfSurprises(context);
        if (largest) {
            mesh = LargestPiece.defaults().execution(context.execution()).keep(mesh);
        }
        if (sampleName != null) {
            mesh = DataSampler.atCentroids(sampleName)
                    .spacing(sampleSpacing(model))
                    .execution(context.execution())
                    .sample(mesh, model.source().field());
        }
        output.write(mesh, context);
    }
}
