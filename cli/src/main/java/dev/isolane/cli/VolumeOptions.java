package dev.isolane.cli;

import dev.isolane.field.Volume;
import dev.isolane.io.VolumeReader;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags on how a volume is read. */
final class VolumeOptions {
    @Option(
            names = "--component",
            paramLabel = "N",
            order = Subcommand.SOURCE_FLAGS + 1,
            description = "The colour channel or time step of a volume, from 0.")
    private @Nullable Integer component;

    Volume read(Path path, Context context) {
        VolumeReader reader = VolumeReader.defaults().warnings(context::warn).execution(context.execution());
        return (component == null ? reader : reader.component(component)).read(path);
    }

    /** Refuses these flags for an input that is no volume. */
    void requireUnused() {
        if (component != null) {
            throw new BadInputException("--component applies only to a volume");
        }
    }
}
