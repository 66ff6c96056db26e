package dev.isolane.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * The live bytes that a piece of work adds to the heap. Garbage does not count, since a smaller heap would just collect
 * it sooner. The peak is sampled by full collections between slices of work, so one shorter than a slice can be missed.
 */
record Heap(long peak, long result) {
    private static final long SLICE_NANOS = 3_000_000;
    private static final int SLICES_OF_LONG_WORK = 150;

    static Heap of(Work work) throws IOException {
        return sampled(work, SLICE_NANOS);
    }

    /** For work that is known to take so many seconds that a collection every few milliseconds would take too long. */
    static Heap of(Work work, double seconds) throws IOException {
        return sampled(work, Math.max(SLICE_NANOS, (long) (1e9 * seconds / SLICES_OF_LONG_WORK)));
    }

    private static Heap sampled(Work work, long sliceNanos) throws IOException {
        long before = liveBytes();
        AtomicBoolean finished = new AtomicBoolean();
        CompletableFuture<Long> peak =
                CompletableFuture.supplyAsync(() -> watch(finished, sliceNanos), task -> new Thread(task).start());
        Object result;
        try {
            result = work.run();
        } finally {
            finished.set(true);
        }
        long during = peak.join();
        long after = liveBytes();
        Timing.keep(result);
        return new Heap(Math.max(during, after) - before, after - before);
    }

    private static long watch(AtomicBoolean finished, long sliceNanos) {
        long peak = 0;
        while (!finished.get()) {
            LockSupport.parkNanos(sliceNanos);
            peak = Math.max(peak, liveBytes());
        }
        return peak;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
