package dev.isolane.io.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.stream.LongStream;

/** From the tags by which a file knows its nodes or elements, in any order and with gaps, to their numbers. */
public final class TagIndex {
    public static final int UNKNOWN = -1;

    /** Tags usually count up by one, and such a first run needs no table. */
    private long firstTag;

    private int firstNumber;
    private int runLength;
    private final Long2IntOpenHashMap others = new Long2IntOpenHashMap();

    public TagIndex() {
        others.defaultReturnValue(UNKNOWN);
    }

    /** Enters a tag, and tells whether it is new. */
    public boolean add(long tag, int number) {
        if (find(tag) != UNKNOWN) {
            return false;
        }
        if (runLength == 0) {
            firstTag = tag;
            firstNumber = number;
        }
        if (tag == firstTag + runLength && number == firstNumber + runLength) {
            runLength++;
        } else {
            others.put(tag, number);
        }
        return true;
    }

    public int find(long tag) {
        long step = tag - firstTag;
        return step >= 0 && step < runLength ? firstNumber + (int) step : others.get(tag);
    }

    public int size() {
        return runLength + others.size();
    }

    public LongStream tags() {
        return LongStream.concat(
                LongStream.range(firstTag, firstTag + runLength),
                others.keySet().longStream());
    }
}
