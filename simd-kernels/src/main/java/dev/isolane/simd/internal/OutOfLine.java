package dev.isolane.simd.internal;

import dev.isolane.run.internal.Unchecked;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs code that calls vector kernels in a way that the compiler cannot inline.
 *
 * <p>C2 inlines 15 calls deep, of which a vector operation needs half, and about 50 such operations into one method. A
 * kernel that meets either limit is left with operations that allocate, and stays several times slower for the life of
 * the process.
 */
public final class OutOfLine {
    /** Made with the first vector kernels, so that a short process does not pay for the handles. */
    private static volatile @Nullable OutOfLine instance;

    /** The compiler takes no instance field for a constant, and does not look through a handle that is none. */
    private final MethodHandle run = find(Runnable.class, "run", void.class);

    private final MethodHandle test = find(BooleanSupplier.class, "getAsBoolean", boolean.class);

    private OutOfLine() {}

    private static MethodHandle find(Class<?> type, String name, Class<?> result) {
        try {
            return MethodHandles.publicLookup().findVirtual(type, name, MethodType.methodType(result));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot find " + name, e);
        }
    }

    static void enable() {
        instance = new OutOfLine();
    }

    public static void run(Runnable work) {
        OutOfLine caller = instance;
        if (caller == null) {
            work.run();
            return;
        }
        try {
            caller.run.invokeExact(work);
        } catch (Throwable thrown) {
            Unchecked.rethrow(thrown);
        }
    }

    static boolean test(BooleanSupplier work) {
        try {
            return (boolean) Objects.requireNonNull(instance).test.invokeExact(work);
        } catch (Throwable thrown) {
            Unchecked.rethrow(thrown);
            return false;
        }
    }
}
