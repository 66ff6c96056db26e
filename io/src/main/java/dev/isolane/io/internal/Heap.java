package dev.isolane.io.internal;

/** Keeps a file from asking for more memory than there is. */
public final class Heap {
    private static final int MEGABYTE_SHIFT = 20;

    private Heap() {}

    public static boolean couldHold(double bytes) {
        return bytes <= (double) Runtime.getRuntime().maxMemory();
    }

    /** Refuses content that cannot fit, before any of it is allocated. */
    public static void require(ByteInput input, double bytes) {
        if (!couldHold(bytes)) {
            throw input.error(tooSmallFor(((long) bytes >> MEGABYTE_SHIFT) + " MB of data"));
        }
    }

    static String tooSmallFor(String what) {
        return "there is not enough memory for " + what + " in a heap of "
                + (Runtime.getRuntime().maxMemory() >> MEGABYTE_SHIFT) + " MB; raise it with Java's -Xmx option";
    }
}
