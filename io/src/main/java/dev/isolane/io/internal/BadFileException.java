package dev.isolane.io.internal;

import dev.isolane.run.BadInputException;

/** A refusal whose message already starts with the file and the place. */
final class BadFileException extends BadInputException {
    private static final long serialVersionUID = 1L;

    BadFileException(String message) {
        super(message);
    }
}
