package dev.isolane.simd.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Repeats a drill on vector kernels, a slice at a time, until the JIT has compiled them. Until then each vector is an
 * object, so a call that allocates next to nothing proves it.
 */
final class WarmUp {
    private static final long SLICE_NANOS = 1_000_000;

    /** Kernels still cold after so many slices of their own, and so many of all, use an operation that this JIT or processor lacks. */
    private static final int MOST_SLICES = 1_500;

    private static final int MOST_SLICES_OF_ALL = 20_000;
    private static final AtomicInteger SLICES_OF_ALL = new AtomicInteger();

    /** Where allocation is not counted, as on a virtual thread, so many slices are taken to suffice. */
    private static final int BLIND_SLICES = 1_000;

    /** A single loop that is not compiled allocates more than this in a call, and the lambdas between loops less. */
    private static final int LEAST_BYTES_OF_VECTORS = 1024;

    enum State {
        COLD,
        COMPILED,
        HOPELESS
    }

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final List<Runnable> coldCalls;
    private int slices;

    WarmUp(List<Runnable> calls) {
        this.coldCalls = new ArrayList<>(calls);
    }

    State runSlice() {
        slices++;
        long start = System.nanoTime();
        do {
            coldCalls.removeIf(this::runsCompiled);
            if (coldCalls.isEmpty()) {
                return State.COMPILED;
            }
        } while (System.nanoTime() - start < SLICE_NANOS);
        return SLICES_OF_ALL.incrementAndGet() > MOST_SLICES_OF_ALL && slices > MOST_SLICES
                ? State.HOPELESS
                : State.COLD;
    }

    private boolean runsCompiled(Runnable call) {
        long before = threads.getCurrentThreadAllocatedBytes();
        OutOfLine.run(call);
        return before < 0
                ? slices > BLIND_SLICES
                : threads.getCurrentThreadAllocatedBytes() - before < LEAST_BYTES_OF_VECTORS;
    }
}
