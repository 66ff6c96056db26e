package dev.isolane.field.access.internal;

import dev.isolane.field.Field;
import dev.isolane.field.Volume;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.SampleStore;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the private parts of a field for the meshers. An accessor on the field itself would be public API for good.
 *
 * <p>Each owner registers its reader as its class is initialised, and so before there is an instance to read.
 */
public final class Insides {
    private static volatile @Nullable Function<Field, Expr> exprReader;
    private static volatile @Nullable Function<Volume, SampleStore> samplesReader;

    private Insides() {}

    public static void registerExpr(Function<Field, Expr> reader) {
        exprReader = reader;
    }

    public static void registerSamples(Function<Volume, SampleStore> reader) {
        samplesReader = reader;
    }

    public static Expr expr(Field field) {
        return Objects.requireNonNull(exprReader).apply(field);
    }

    public static SampleStore samples(Volume volume) {
        return Objects.requireNonNull(samplesReader).apply(volume);
    }
}
