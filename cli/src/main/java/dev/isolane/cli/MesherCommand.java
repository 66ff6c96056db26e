package dev.isolane.cli;

import dev.isolane.field.Field;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.convert.LargestPiece;
import dev.isolane.mesh.fraction.FractionResult;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.internal.sampling.LostParts;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.run.BadInputException;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** A command that makes a mesh of a SOURCE and writes it. */
abstract class MesherCommand extends Subcommand {
    private final SourceOptions sourceOptions = new SourceOptions(flags);

    private final Flag<Boolean> largest =
            flags.listedAt(RESULT_FLAGS).toggle("--largest", "Keep only the largest piece.");

    private final Flag<String> sampleName = flags.listedAt(RESULT_FLAGS)
            .optional(
                    "--sample NAME",
                    String.class,
                    "Store the source's value at each element's centroid as this element data.");

    private final OutputOptions output = new OutputOptions(flags);

    MesherCommand(String description) {
        super(description);
    }

    abstract Mesh mesh(Model model, Context context);

    /** Returns the search for a share of what this command's mesher can fill. */
    VolumeFraction fraction(double share, Model model, Context context) {
        return VolumeFraction.of(share, model.grid());
    }

    /** Tells whether the mesh may be open, so that --fraction must measure {@link #closedMesh} in its place. */
    boolean mayBeOpen() {
        return false;
    }

    /** Tells whether the mesh's pieces join across the sides of the bounds. */
    boolean isPeriodic() {
        return false;
    }

    /** Tells whether the mesher sees just the grid's samples, and so may lose what lies between them. */
    boolean mayLoseThinParts() {
        return true;
    }

    Mesh closedMesh(Model model, Context context) {
        return mesh(model, context);
    }

    /** Returns the spacing at which --sample takes the source's values. */
    double sampleSpacing(Model model) {
        return model.spacing();
    }

    final boolean keepsLargest() {
        return largest.get();
    }

    @Override
    void run(Context context) {
        output.check();
        Model model = new Model(sourceOptions, context);
        Mesh mesh = sourceOptions
                .fraction()
                .map(share -> meshFraction(share, model, context))
                .orElseGet(() -> finished(mesh(model, context), model, context));
        // After meshing, which refuses a grid that is too large at once.
        model.warnOfSurprises(context);
        if (sampleName.isGiven()) {
            mesh = DataSampler.atCentroids(sampleName.get())
                    .spacing(sampleSpacing(model))
                    .execution(context.execution())
                    .sample(mesh, model.source().field());
        }
        output.write(mesh, context);
    }

    /** Looks for lost parts before --largest drops others on purpose. */
    private Mesh finished(Mesh mesh, Model model, Context context) {
        if (mayLoseThinParts()) {
            LostParts lost = new LostParts();
            lost.add(mesh);
            model.warnOf(lost, context);
        }
        return keptPieces(mesh, context);
    }

    private Mesh keptPieces(Mesh mesh, Context context) {
        return largest.get()
                ? LargestPiece.defaults()
                        .periodic(isPeriodic())
                        .execution(context.execution())
                        .keep(mesh)
                : mesh;
    }

    private Mesh meshFraction(double share, Model model, Context context) {
        VolumeFraction ofBox = fraction(share, model, context).execution(context.execution());
        VolumeFraction search = model.container().map(ofBox::within).orElse(ofBox);
        IdentityHashMap<Solid, Context> trials = new IdentityHashMap<>();
        Function<Solid, Mesh> mesher = solid -> {
            Context trial = trials.computeIfAbsent(solid, absent -> context.trial());
            model.tryOut(solid);
            return finished(closedMesh(model, trial), model, trial);
        };
        Field field = model.source().field();
        FractionResult found = sourceOptions.isAbove(model.source())
                ? search.meshAbove(field, mesher)
                : search.meshBelow(field, mesher);
        context.note("level " + Figures.of(found.level()) + " fills " + Figures.of(found.fraction()) + " of the "
                + (model.container().isPresent() ? "part" : "box"));
        model.moveTo(found.level());
        if (mayBeOpen()) {
            return finished(mesh(model, context), model, context);
        }
        context.adopt(Objects.requireNonNull(trials.get(found.solid())));
        return found.mesh();
    }

    /** Takes the place of {@link #run} for a surface that goes to its file slab by slab. */
    final void stream(Function<Model, SurfaceMesher> mesher, Context context) {
        if (largest.get() || sourceOptions.fraction().isPresent()) {
            String flag = largest.get() ? "--largest" : "--fraction";
            throw new BadInputException(flag + " needs the whole mesh, and does not go with --stream");
        }
        if (sampleName.isGiven()) {
            throw new BadInputException("--sample does not go with --stream, since STL holds no data");
        }
        output.check();
        Model model = new Model(sourceOptions, context);
        Consumer<Consumer<Mesh>> source = slabs -> {
            LostParts lost = new LostParts();
            mesher.apply(model).stream(model.solid(), slabs.andThen(lost::add));
            model.warnOf(lost, context);
            model.warnOfSurprises(context);
        };
        output.stream(source, new SlabTally(model.grid().frame(), context.execution()), context);
    }
}
