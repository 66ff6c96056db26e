package dev.isolane.field.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The base of {@code Field}, through which other modules reach its insides without those being public API. */
public abstract class ExprHolder implements Serializable {
    private static final long serialVersionUID = 1L;

    final Expr expr;

    final @Nullable SampleStore store;

    protected ExprHolder(Expr expr, @Nullable SampleStore store) {
        this.expr = expr;
        this.store = store;
    }
}
