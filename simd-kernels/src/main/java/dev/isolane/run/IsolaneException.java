package dev.isolane.run;

import org.jspecify.annotations.Nullable;

/** The base of every exception that the library raises itself. One from a user's function passes through as it is. */
public class IsolaneException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public IsolaneException(String message) {
        super(message);
    }

    public IsolaneException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
