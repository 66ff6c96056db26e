package dev.isolane.cli;

import dev.isolane.run.BadInputException;
import java.util.List;
import java.util.Optional;

/** The flags that say which element data divide a mesh into regions. */
final class LabelFlags {
    private final Flag<List<String>> labels;
    private final Flag<Boolean> noLabels;

    LabelFlags(Flags flags) {
        labels = flags.repeated(
                "--labels ARRAY",
                "Keep the interfaces between the values of this element data. May be repeated. Default: 'label' and all with few values.");
        noLabels = flags.toggle("--no-labels", "Take no element data as labels.");
    }

    /** Returns the names, which may be none, unless the default is to hold. */
    Optional<String[]> chosen() {
        if (noLabels.get() && !labels.get().isEmpty()) {
            throw new BadInputException("--labels and --no-labels exclude each other");
        }
        return noLabels.get() || !labels.get().isEmpty()
                ? Optional.of(labels.get().toArray(String[]::new))
                : Optional.empty();
    }
}
