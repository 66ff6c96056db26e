package dev.isolane.cli;

import dev.isolane.run.BadInputException;
import dev.isolane.run.IsolaneException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit code. */
final class Failures {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Failures() {}

    static int report(Throwable failure, String[] arguments, Console console) {
        console.error(describe(failure, arguments));
        return failure instanceof BadInputException || failure instanceof ParameterException ? BAD_INPUT : FAILED;
    }

    private static String describe(Throwable failure, String[] arguments) {
        if (failure instanceof ParameterException misuse) {
            String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
            return misuse(misuse, arguments) + "\nSee '" + command + " --help'.";
        }
        if (failure instanceof IsolaneException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            List<String> words = List.of(arguments);
            boolean couldStream = words.indexOf("surface") == 0 && !words.contains("--stream");
            return "out of memory, with a heap of " + megabytes + " MB. Use a larger --cell or a smaller input, or give"
                    + " Java more, as in JAVA_OPTS=-Xmx" + (2 * megabytes / 1024 + 1) + "g"
                    + (couldStream ? ". An STL file can also be written with --stream" : "");
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "a fault in Isolane; please report it with the command and this trace:\n" + trace;
    }

    private static String misuse(ParameterException misuse, String[] arguments) {
        CommandLine parser = misuse.getCommandLine();
        Optional<String> unknownFlag = unknownFlag(parser, arguments);
        if (unknownFlag.isPresent()) {
            return "unknown flag " + unknownFlag.get() + suggestion(parser, unknownFlag.get());
        }
        if (misuse instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            return parser.getParent() == null
                    ? "unknown command '" + word + "'" + suggestion(parser, word)
                    : "unexpected argument '" + word + "'; a formula or a list with spaces needs quotes";
        }
        return String.valueOf(misuse.getMessage());
    }

    /** A misspelt flag passes for a formula, so the parser's own complaint would be about something else. */
    private static Optional<String> unknownFlag(CommandLine parser, String[] arguments) {
        return Arrays.stream(arguments)
                .filter(argument -> argument.matches("--[a-zA-Z][a-zA-Z-]+(=.*)?"))
                .map(argument -> argument.split("=", 2)[0])
                .filter(name -> !parser.getCommandSpec().optionsMap().containsKey(name))
                .findFirst()
                .filter(name -> parser.getParent() != null || arguments[0].startsWith(name));
    }

    private static String suggestion(CommandLine parser, String word) {
        List<String> near = new UnmatchedArgumentException(parser, List.of(word)).getSuggestions();
        return near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
    }
}
