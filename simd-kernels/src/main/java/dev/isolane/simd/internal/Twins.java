package dev.isolane.simd.internal;

import dev.isolane.run.Execution;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A set of kernels in its scalar and its vector form, and the choice between them.
 *
 * <p>Vector code is about a hundred times slower than scalar code until C2 has compiled it, so no job runs it before
 * then. Once the process has seen enough work for that to pay, a share of each further piece goes to a {@link WarmUp}.
 */
public final class Twins<K> {
    /** With a slice of a millisecond for each such part of the patience, a warm-up takes about a third of the time. */
    private static final int SLICES_PER_PATIENCE = 400;

    /** Makes calls on a few sample values, each of one kernel. They reach every vector loop and branch, and allocate no arrays. */
    @FunctionalInterface
    interface Drill<K> {
        List<Runnable> on(K kernels);
    }

    private final Class<K> type;
    private final K scalar;
    private final String vectorClass;
    private final long patience;
    private final Drill<K> drill;

    /** The work that no slice has answered yet. It starts at minus the patience. */
    private final AtomicLong credit;

    private final ReentrantLock warming = new ReentrantLock();
    private @Nullable WarmUp warmUp;
    private volatile Optional<K> vector = Optional.empty();
    private volatile @Nullable K fastest;

    /**
     * Pairs two implementations of an interface.
     *
     * @param vectorClass the simple name of the vector twin, which must not be loaded without the incubator module
     * @param patience the work that the scalar twin does in a little under a second, which a warm-up costs too
     */
    Twins(Class<K> type, K scalar, String vectorClass, long patience, Drill<K> drill) {
        this.type = type;
        this.scalar = scalar;
        this.vectorClass = vectorClass;
        this.patience = patience;
        this.drill = drill;
        this.credit = new AtomicLong(-patience);
    }

    /** Returns the kernels for a piece of work, whose size is in the unit that the kernels' interface names. */
    public K select(Execution execution, long work) {
        return select(KernelChoice.of(execution), work);
    }

    public K select(KernelChoice choice, long work) {
        if (choice != KernelChoice.FASTEST) {
            return choice == KernelChoice.SCALAR ? scalar : vector().orElse(scalar);
        }
        if (fastest == null && credit.addAndGet(work) > 0 && warming.tryLock()) {
            try {
                spendCredit();
            } finally {
                warming.unlock();
            }
        }
        K settled = fastest;
        return settled == null ? scalar : settled;
    }

    private void spendCredit() {
        long workPerSlice = patience / SLICES_PER_PATIENCE;
        for (long owed = credit.get(); owed > 0 && !warmALittle(); owed -= workPerSlice) {
            credit.addAndGet(-workPerSlice);
        }
    }

    /** Runs a slice of the warm-up, and tells whether the choice of twin is final. */
    public boolean warmALittle() {
        warming.lock();
        try {
            if (fastest == null) {
                fastest = vector().isEmpty() ? scalar : afterSlice(vector().orElseThrow());
            }
            return fastest != null;
        } finally {
            warming.unlock();
        }
    }

    private @Nullable K afterSlice(K cold) {
        if (warmUp == null) {
            warmUp = new WarmUp(drill.on(cold));
        }
        return switch (warmUp.runSlice()) {
            case COLD -> null;
            case COMPILED -> cold;
            case HOPELESS -> scalar;
        };
    }

    public boolean isOnLanes(KernelChoice choice) {
        return choice == KernelChoice.FASTEST ? fastest != null && fastest != scalar : choice == KernelChoice.VECTOR;
    }

    public K scalar() {
        return scalar;
    }

    /** Returns the vector twin, warm or not, where this JVM can run it. */
    public Optional<K> vector() {
        if (vector.isEmpty() && VectorSupport.obstacle().isEmpty()) {
            OutOfLine.enable();
            vector = Optional.of(loadVector());
        }
        return vector;
    }

    private K loadVector() {
        try {
            Class<?> twin = Class.forName(Twins.class.getPackageName() + "." + vectorClass);
            return type.cast(twin.getDeclaredConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load " + vectorClass, e);
        }
    }
}
