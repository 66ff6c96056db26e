package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.Zone;
import java.util.concurrent.atomic.AtomicLong;

/** A count that the zones of a pass share out by their items, and to which they return what they have left or earned. */
final class Allowance {
    private final AtomicLong left = new AtomicLong();
    private long atStart;
    private int items;

    void set(long count) {
        left.set(count);
    }

    long left() {
        return left.get();
    }

    void startPass(int itemCount) {
        atStart = left.get();
        items = itemCount;
    }

    /** Depends on the start of the pass alone, and so not on which zones came first. */
    int takeFor(Zone zone) {
        int share = (int) (atStart * zone.items.size() / items);
        left.addAndGet(-share);
        return share;
    }

    void giveBack(int count) {
        left.addAndGet(count);
    }
}
