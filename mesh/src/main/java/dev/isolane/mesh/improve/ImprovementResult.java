package dev.isolane.mesh.improve;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.improvement.Survey;

/** An improved mesh, and the angles that it reached, which may still miss the goal. */
public final class ImprovementResult {
    private final Mesh mesh;
    private final AngleRange before;
    private final AngleRange after;
    private final int badBefore;
    private final int badAfter;

    ImprovementResult(Mesh mesh, Survey before, Survey after) {
        this.mesh = mesh;
        this.before = AngleRange.of(before.extremes());
        this.after = AngleRange.of(after.extremes());
        this.badBefore = before.badCount();
        this.badAfter = after.badCount();
    }

    /** Returns the improved mesh, which is the given one if nothing was changed. */
    public Mesh mesh() {
        return mesh;
    }

    public AngleRange anglesBefore() {
        return before;
    }

    public AngleRange anglesAfter() {
        return after;
    }

    /** Returns how many tets had an angle outside the goal. */
    public int badTetsBefore() {
        return badBefore;
    }

    /** Returns how many tets still have an angle outside the goal. */
    public int badTetsAfter() {
        return badAfter;
    }
}
