package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.io.FileKind;
import dev.isolane.run.BadInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The SOURCE of a mesher, and the flags that make a grid and a solid of it. */
final class SourceOptions {
    private static final int ORDER = Subcommand.SOURCE_FLAGS;

    private enum Inside {
        BELOW,
        ABOVE
    }

    /** Picocli would take a formula such as "-offset(f, 1)" for the flag -o. */
    static final class Verbatim implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec source, CommandSpec command) {
            source.setValue(arguments.pop());
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            parameterConsumer = Verbatim.class,
            description = "A formula, @file holding one, a volume file or folder, or a mesh file.")
    private String argument = "";

    @Option(
            names = "--bounds",
            paramLabel = "x0,x1,y0,y1,z0,z1",
            order = ORDER,
            description = "The box to mesh. Default for a volume: its own; for a part: its box and two cells more.")
    private @Nullable Bounds bounds;

    @Option(
            names = "--cell",
            paramLabel = "H|hx,hy,hz",
            order = ORDER,
            description = "The cell size. Default for a volume: its own.")
    private Values.@Nullable CellSize cell;

    @Option(
            names = "--level",
            paramLabel = "T",
            order = ORDER,
            description = "The value on the surface. Default for a formula or a mesh: 0.")
    private @Nullable Double level;

    @Option(
            names = "--fraction",
            paramLabel = "F",
            order = ORDER,
            description = "Find the level at which the mesh fills this share of the box, or of the --within part.")
    private @Nullable Double fraction;

    @Option(
            names = "--inside",
            paramLabel = "below|above",
            order = ORDER,
            description = "The solid's side of the level. Default: below; for a volume, above.")
    private @Nullable Inside inside;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = ORDER,
            description = "A parameter of the formula. May be repeated.")
    private Map<String, Double> parameters = new LinkedHashMap<>();

    @Option(
            names = "--within",
            paramLabel = "MESH",
            order = ORDER,
            description = "Keep only what lies in this part, which also gives the default bounds.")
    private @Nullable Path within;

    @Option(
            names = "--blur",
            paramLabel = "SIGMA",
            order = ORDER + 1,
            description = "First blur a volume by a Gaussian with this standard deviation in voxels.")
    private @Nullable Double blur;

    @Mixin
    private VolumeOptions volumeOptions = new VolumeOptions();

    /** Parses or reads the SOURCE. */
    Source open(Context context) {
        if (fraction != null && level != null) {
            throw new BadInputException("--fraction finds the level, so it takes no --level");
        }
        if (argument.startsWith("@")) {
            requireNoVolumeFlags();
            return FormulaSource.read(Path.of(argument.substring(1)), parameters);
        }
        boolean exists = new File(argument).exists();
        // A folder may be called "x" or "001". Only with --bounds could that be meant as a formula.
        if (exists && bounds == null) {
            return readFile(Path.of(argument), context);
        }
        Field formula;
        try {
            formula = Field.parse(argument, parameters);
        } catch (BadInputException noFormula) {
            if (exists || looksLikePath(argument)) {
                return readFile(Path.of(argument), context);
            }
            throw noFormula;
        }
        requireNoVolumeFlags();
        return new FormulaSource(formula);
    }

    private static boolean looksLikePath(String text) {
        return text.matches("[^(#\\n]*(\\.[A-Za-z][A-Za-z0-9]+|\\w\\w/)|(\\.{0,2}|~)/.*");
    }

    private Source readFile(Path path, Context context) {
        if (Files.isRegularFile(path) && FileKind.of(path).isEmpty()) {
            context.warn("if " + path + " holds a formula, write @" + path);
        }
        Source source = FileKind.of(path).equals(Optional.of(FileKind.MESH))
                ? readPart(path, context)
                : readVolume(path, context);
        if (!parameters.isEmpty()) {
            throw new BadInputException("--set applies only to a formula, and " + path + " is a file");
        }
        return source;
    }

    private Source readPart(Path path, Context context) {
        requireNoVolumeFlags();
        return PartSource.read(path, context);
    }

    private Source readVolume(Path path, Context context) {
        Volume volume = volumeOptions.read(path, context);
        return new VolumeSource(path, blur == null ? volume : volume.blurred(blur, context.execution()));
    }

    private void requireNoVolumeFlags() {
        volumeOptions.requireUnused();
        if (blur != null) {
            throw new BadInputException("--blur applies only to a volume");
        }
    }

    Optional<Path> within() {
        return Optional.ofNullable(within);
    }

    Optional<Double> fraction() {
        return Optional.ofNullable(fraction);
    }

    Optional<Bounds> bounds() {
        return Optional.ofNullable(bounds);
    }

    Optional<Vec3> cell() {
        return Optional.ofNullable(cell).map(Values.CellSize::sides);
    }

    double level(Source source) {
        return level == null ? source.defaultLevel() : level;
    }

    boolean isAbove(Source source) {
        return inside == null ? source.isAboveByDefault() : inside == Inside.ABOVE;
    }

    /** Tells whether --bounds or --cell is given. */
    boolean choosesGrid() {
        return bounds != null || cell != null;
    }

    /** Tells whether any flag is given that says where the solid is. */
    boolean choosesSolid() {
        return level != null || inside != null || fraction != null || within != null || blur != null;
    }
}
