package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;

/** What is known of each tet as it was last kept, and of each node. A thread writes only those of its own zone. */
final class Ratings {
    /** A tet outside these angles spoils a solver's matrix. Their number must not grow, nor that of those outside the goal. */
    private static final Goal USABLE = new Goal(10, 170);

    static final int MOST_SEVERE = 12;

    private static final int BLOCK = 1 << 13;
    private static final byte MISSES_GOAL = 1;
    private static final byte UNUSABLE = 2;

    final Goal goal;
    final Cost cost;

    private final EditMesh mesh;

    // All three are 0 for an empty slot.
    private double[] costs = new double[0];
    private float[] badness = new float[0];
    private byte[] faults = new byte[0];

    /** Whether a move of a node has failed, and none of its tets has changed since. */
    private boolean[] stuck = new boolean[0];

    /** The stages that a tet has been through since it last changed, as bits. */
    private byte[] tried = new byte[0];

    Ratings(EditMesh mesh, Goal goal, Cost cost, Job job) {
        this.mesh = mesh;
        this.goal = goal;
        this.cost = cost;
        grow();
        job.forRanges(Job.UNREPORTED, mesh.tets.slotCount(), BLOCK, (from, to) -> {
            Gauge gauge = new Gauge();
            for (int tet = from; tet < to; tet++) {
                rate(tet, gauge);
            }
        });
    }

    void grow() {
        costs = DoubleArrays.grow(costs, mesh.tets.slotCount());
        badness = FloatArrays.grow(badness, mesh.tets.slotCount());
        faults = ByteArrays.grow(faults, mesh.tets.slotCount());
        tried = ByteArrays.grow(tried, mesh.tets.slotCount());
        stuck = BooleanArrays.grow(stuck, mesh.nodeSlotCount());
    }

    double cost(int tet) {
        return costs[tet];
    }

    /** Returns a tet's {@linkplain Goal#badness badness}, or 0 if it meets the goal. */
    double badness(int tet) {
        return badness[tet];
    }

    /** Returns 0 for a tet above 26.6 degrees, and one more for each factor of about 1.4 below, up to a limit. */
    int severity(int tet) {
        return Math.max(0, Math.min(Math.getExponent(badness[tet]) - 1, MOST_SEVERE));
    }

    int faults(int tet) {
        return faults[tet];
    }

    int faultsOf(Gauge tet) {
        return (goal.isMetBy(tet) ? 0 : MISSES_GOAL) | (USABLE.isMetBy(tet) ? 0 : UNUSABLE);
    }

    /** Returns 1 if the faults include a missed goal, and else 0. */
    static int missed(int faults) {
        return faults & MISSES_GOAL;
    }

    /** Returns 1 if the faults make a tet unusable, and else 0. */
    static int unusable(int faults) {
        return (faults & UNUSABLE) / UNUSABLE;
    }

    boolean isStuck(int node) {
        return stuck[node];
    }

    void setStuck(int node) {
        stuck[node] = true;
    }

    boolean isTried(int tet, Stage stage) {
        return (tried[tet] & stage.bit()) != 0;
    }

    void setTried(Stage stage) {
        for (int tet = 0; tet < tried.length; tet++) {
            tried[tet] |= stage.bit();
        }
    }

    void freeAllNodes() {
        Arrays.fill(stuck, false);
    }

    /** Takes note of a slot whose tet has come, gone or changed. */
    void update(int tet, Gauge gauge) {
        rate(tet, gauge);
        tried[tet] = 0;
        for (int corner = 0; mesh.tets.isAlive(tet) && corner < 4; corner++) {
            stuck[mesh.tets.node(tet, corner)] = false;
        }
    }

    private void rate(int tet, Gauge gauge) {
        if (!mesh.tets.isAlive(tet)) {
            costs[tet] = 0;
            badness[tet] = 0;
            faults[tet] = 0;
            return;
        }
        gauge.measure(mesh, tet);
        costs[tet] = cost.of(gauge);
        faults[tet] = (byte) faultsOf(gauge);
        badness[tet] = missed(faults[tet]) > 0 ? (float) goal.badness(gauge) : 0;
    }
}
