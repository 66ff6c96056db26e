package dev.isolane.run;

import org.jspecify.annotations.Nullable;

/** An argument, formula, file or mesh cannot be used. The message names the cause and the place. */
public class BadInputException extends IsolaneException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
