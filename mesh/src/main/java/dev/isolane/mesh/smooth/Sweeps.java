package dev.isolane.mesh.smooth;

import dev.isolane.run.internal.Job;
import java.util.BitSet;

/**
 * Makes the sweeps of a run so that no faces come to cross. That is rare, and a search for such faces costs as much as
 * several sweeps of a surface, so all sweeps are first made on trust. If faces then cross, the nodes around them are
 * held, and the sweeps are made again in stretches, each of which is searched and repeated until it is sound.
 *
 * <p>Going back keeps all other guarantees. Undoing single moves would not, since later ones rest on them.
 */
final class Sweeps {
    /** Nodes move most in the first sweeps, so most crossings arise where a stretch is cheap to repeat. */
    private static final int FIRST_STRETCH = 4;

    /** Each further stretch multiplies the number of sweeps by this. */
    private static final int GROWTH = 4;

    private final Sweep sweep;
    private final Steps steps;
    private final Positions positions;
    private final Grades grades;
    private final CrossingCheck guard;
    private final LaplacianSettings settings;
    private final Job job;
    private int count;
    private boolean converged;

    /** The highest count at which a sweep has begun, so that progress never runs backwards. */
    private int mostBegun;

    Sweeps(Body body, int[] freeNodes, Steps steps, Grades grades, LaplacianSettings settings, Job job) {
        this.sweep = new Sweep(body, Colouring.of(body, freeNodes, job), steps, grades, job);
        this.steps = steps;
        this.positions = steps.positions();
        this.grades = grades;
        this.guard = new CrossingCheck(body, job);
        this.settings = settings;
        this.job = job;
    }

    void run() {
        Checkpoint start = new Checkpoint();
        BitSet atFault = sweepAndSearch(start, settings.sweeps);
        if (atFault.isEmpty() || guard.hasCrossingFaces(start.places)) {
            return;
        }
        steps.hold(guard.around(atFault, 1));
        start.restore();
        while (!isDone()) {
            long end = count == 0 ? FIRST_STRETCH : (long) GROWTH * count;
            stretchTo((int) Math.min(end, settings.sweeps));
        }
    }

    int count() {
        return count;
    }

    boolean isConverged() {
        return converged;
    }

    private boolean isDone() {
        return count == settings.sweeps || (converged && settings.stopsWhenConverged);
    }

    /** The held region doubles its width with each try. At worst it is everything, and then nothing moves or crosses. */
    private void stretchTo(int end) {
        Checkpoint start = new Checkpoint();
        BitSet atFault = sweepAndSearch(start, end);
        for (int rings = 1; !atFault.isEmpty(); rings *= 2) {
            steps.hold(guard.around(atFault, rings));
            start.restore();
            atFault = sweepAndSearch(start, end);
        }
    }

    /** Returns the nodes of the faces that cross afterwards. */
    private BitSet sweepAndSearch(Checkpoint start, int end) {
        sweepTo(end);
        return guard.nodesAtFault(start.places, positions.current());
    }

    private void sweepTo(int end) {
        Runnable oneSweep = sweep.by(settings.method);
        while (count < end && !isDone()) {
            mostBegun = Math.max(mostBegun, count++);
            job.advance(LaplacianRun.STAGE, (double) mostBegun / settings.sweeps);
            oneSweep.run();
            double largestMove = positions.endSweep();
            converged = largestMove == 0 || largestMove < settings.tolerance * positions.extent();
        }
    }

    /** The state between two sweeps. */
    private final class Checkpoint {
        private final int sweepsMade = count;
        private final double[] places = positions.current().clone();
        private final double[] qualities = grades.values().clone();

        void restore() {
            positions.reset(places);
            System.arraycopy(qualities, 0, grades.values(), 0, qualities.length);
            count = sweepsMade;
            converged = false;
        }
    }
}
