package dev.isolane.simd.internal;

import dev.isolane.run.internal.Unchecked;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Runs code that calls vector kernels in a way that the compiler cannot inline.
 *
 * <p>C2 inlines 15 calls deep, and a vector operation needs about half of that. A kernel that was inlined far down in
 * a large method is left with operations that allocate, and stays several times slower for the life of the process.
 */
public final class OutOfLine {
    /** Made with the first vector kernels, so that a short process does not pay for the handle. */
    private static volatile @Nullable OutOfLine instance;

    /** The compiler takes no instance field for a constant, and does not look through a handle that is none. */
    private final MethodHandle run;

    private OutOfLine() {
        try {
            run = MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot find Runnable.run", e);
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
}
