package dev.isolane.field.internal;

import dev.isolane.simd.internal.KernelChoice;
import dev.isolane.simd.internal.Twins;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** What a {@link Leaf} needs besides its points: the spacing, kernels, and scratch that lasts. One thread's. */
public final class Workspace {
    final KernelChoice choice;
    private final IdentityHashMap<Class<?>, Object> scratch = new IdentityHashMap<>(0);
    double spacing;

    /** What a point of the program in hand costs, in simple lane operations. */
    long cost = 1;

    Workspace(KernelChoice choice) {
        this.choice = choice;
    }

    public double spacing() {
        return spacing;
    }

    /** Returns the kernels for so many points of the program. */
    public <K> K select(Twins<K> twins, int points) {
        return twins.select(choice, cost * points);
    }

    /** Returns this thread's one object of a type, which is made when first needed. */
    public <T> T scratch(Class<T> type, Supplier<T> maker) {
        Object known = scratch.get(type);
        if (known == null) {
            known = maker.get();
            scratch.put(type, known);
        }
        return type.cast(known);
    }
}
