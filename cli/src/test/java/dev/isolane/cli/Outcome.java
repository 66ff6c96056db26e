package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A command that has run in this process. */
record Outcome(int exitCode, String out, String err) {
    /** Runs a command on a source, with flags that hold no spaces and then any that may. */
    static Outcome of(String command, Object source, String flags, Object... more) {
        Stream<String> words = Stream.of(flags.split(" ")).filter(word -> !word.isEmpty());
        Stream<String> rest = Stream.concat(words, Stream.of(more).map(Object::toString));
        return ofArguments(
                Stream.concat(Stream.of(command, source.toString()), rest).toArray(String[]::new));
    }

    static Outcome ofArguments(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(new Console(new PrintWriter(out), new PrintWriter(err), false), arguments);
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    Outcome succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    void refusedWith(String words) {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        assertThat(out).isEmpty();
    }
}
