package dev.isolane.run;

/** Follows long work. Calls come from any worker thread, but never two at once for one operation. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports how far a stage has come.
     *
     * @param stage what is being done, such as "sampling"; the names may change between releases
     * @param share the finished part of that stage, rising to 1
     */
    void advanced(String stage, double share);
}
