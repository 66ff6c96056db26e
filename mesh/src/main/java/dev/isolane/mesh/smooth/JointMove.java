package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The second half of a simultaneous sweep: makes all moves that are good alone, and undoes those that are bad in
 * combination, round after round, until none is left. No choice depends on the numbers of the nodes.
 *
 * <p>Threads may raise the same flag at once, but no step reads the flags that it raises.
 */
final class JointMove {
    private static final int BLOCK = 1 << 12;

    /** After this many rounds bad moves no longer wait for each other, which bounds the work. */
    private static final int PATIENT_ROUNDS = 8;

    private final Mesh mesh;
    private final Adjacency nodeElements;
    private final Adjacency nodeNeighbours;
    private final Positions positions;
    private final Grades grades;
    private final Job job;

    // By node. A suspect has an element with a new grade, and a bad move has the square of its length here.
    private final double[] destinations;
    private final boolean[] moved;
    private final boolean[] suspect;
    private final double[] badMoves;

    // By element. The gain is the change of grade over the number of moved nodes.
    private final boolean[] stale;
    private final double[] newGrades;
    private final double[] gainPerNode;

    JointMove(Body body, Positions positions, Grades grades, Job job) {
        this.mesh = body.mesh();
        this.nodeElements = body.nodeElements();
        this.nodeNeighbours = body.nodeNeighbours();
        this.positions = positions;
        this.grades = grades;
        this.job = job;
        this.destinations = positions.current().clone();
        this.moved = new boolean[mesh.nodeCount()];
        this.suspect = new boolean[mesh.nodeCount()];
        this.badMoves = new double[mesh.nodeCount()];
        this.stale = new boolean[mesh.elementCount()];
        this.newGrades = new double[mesh.elementCount()];
        this.gainPerNode = new double[mesh.elementCount()];
    }

    /** Notes where a node has moved, and puts it back for the other nodes to see. */
    void postpone(int node) {
        System.arraycopy(positions.current(), 3 * node, destinations, 3 * node, 3);
        moved[node] = true;
        positions.undo(node);
    }

    /** Makes the postponed moves, and gets ready for the next sweep. */
    void make() {
        System.arraycopy(destinations, 0, positions.current(), 0, destinations.length);
        Arrays.fill(stale, true);
        int round = 0;
        do {
            regradeStale();
            judgeSuspects();
        } while (undoBad(round++ < PATIENT_ROUNDS));
        System.arraycopy(newGrades, 0, grades.values(), 0, newGrades.length);
        System.arraycopy(positions.current(), 0, destinations, 0, destinations.length);
        Arrays.fill(moved, false);
    }

    private void regradeStale() {
        int blocks = Math.floorDiv(stale.length - 1, BLOCK) + 1;
        job.forEach(Job.UNREPORTED, blocks, () -> new Scratch(grades.grader(), new int[BLOCK]), (scratch, block) -> {
            int from = block * BLOCK;
            int count = takeStale(from, Math.min(stale.length, from + BLOCK), scratch.elements);
            double[] fresh = scratch.grader.gradeMoved(scratch.elements, count);
            for (int i = 0; i < count; i++) {
                store(scratch.elements[i], fresh[i]);
            }
        });
    }

    private record Scratch(Grader grader, int[] elements) {}

    private int takeStale(int from, int to, int[] elements) {
        int count = 0;
        for (int element = from; element < to; element++) {
            if (stale[element]) {
                stale[element] = false;
                elements[count++] = element;
            }
        }
        return count;
    }

    private void store(int element, double grade) {
        int movedNodes = 0;
        for (int at = mesh.offset(element), end = mesh.offset(element + 1); at < end; at++) {
            int node = mesh.connectivity()[at];
            movedNodes += moved[node] ? 1 : 0;
            suspect[node] = true;
        }
        double old = grades.values()[element];
        newGrades[element] = movedNodes == 0 ? old : grade;
        gainPerNode[element] = newGrades[element] == old ? 0 : (grade - old) / movedNodes;
    }

    private void judgeSuspects() {
        job.forRanges(Job.UNREPORTED, suspect.length, BLOCK, (from, to) -> {
            double[] own = DoubleArrays.EMPTY_ARRAY;
            for (int node = from; node < to; node++) {
                if (suspect[node]) {
                    suspect[node] = false;
                    own = DoubleArrays.grow(own, nodeElements.size(node), 0);
                    badMoves[node] = moved[node] && !isGood(node, own)
                            ? Math.max(positions.squaredMove(node), Double.MIN_VALUE)
                            : 0;
                }
            }
        });
    }

    /**
     * The mean around every node can rise while the mesh's mean drops, because an element counts once for each of its
     * moved nodes. Shares of the gains add up to the mesh's gain, so no node may have a negative share either.
     */
    private boolean isGood(int node, double[] own) {
        double share = 0;
        for (int i = 0, start = nodeElements.start(node), size = nodeElements.size(node); i < size; i++) {
            int element = nodeElements.item(start + i);
            own[i] = newGrades[element];
            share += gainPerNode[element];
        }
        return grades.allows(node, own, 0) && (grades.target() == LaplacianTarget.MIN || share >= 0);
    }

    /** Returns whether any move was bad. Patiently, a bad move waits for longer ones, whose undoing may mend it. */
    private boolean undoBad(boolean patiently) {
        AtomicBoolean any = new AtomicBoolean();
        job.forRanges(Job.UNREPORTED, badMoves.length, BLOCK, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (badMoves[node] > 0 && !(patiently && hasLongerBadNeighbour(node))) {
                    undo(node);
                    any.setOpaque(true);
                }
            }
        });
        return any.get();
    }

    private boolean hasLongerBadNeighbour(int node) {
        for (int index = nodeNeighbours.start(node), end = nodeNeighbours.end(node); index < end; index++) {
            if (badMoves[nodeNeighbours.item(index)] > badMoves[node]) {
                return true;
            }
        }
        return false;
    }

    private void undo(int node) {
        positions.undo(node);
        moved[node] = false;
        for (int index = nodeElements.start(node), end = nodeElements.end(node); index < end; index++) {
            stale[nodeElements.item(index)] = true;
        }
    }
}
