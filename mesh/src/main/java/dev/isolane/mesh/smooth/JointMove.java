package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The second half of a simultaneous sweep: makes all moves that are good alone, and undoes those that are bad in
 * combination, round after round, until none is left. No choice depends on the numbers of the nodes.
 */
final class JointMove {
    private static final int BLOCK = 1 << 10;

    /** After this many rounds bad moves no longer wait for each other, which bounds the work. */
    private static final int PATIENT_ROUNDS = 8;

    private final Mesh mesh;
    private final Adjacency nodeElements;
    private final Positions positions;
    private final Grades grades;
    private final Job job;
    private final double[] destinations;
    private final boolean[] moved;
    private final boolean[] bad;
    private final double[] newGrades;
    // For each element: its change of grade over the number of its moved nodes.
    private final double[] gainPerNode;

    JointMove(Body body, Positions positions, Grades grades, Job job) {
        this.mesh = body.mesh();
        this.nodeElements = body.nodeElements();
        this.positions = positions;
        this.grades = grades;
        this.job = job;
        this.destinations = positions.current().clone();
        this.moved = new boolean[mesh.nodeCount()];
        this.bad = new boolean[mesh.nodeCount()];
        this.newGrades = new double[mesh.elementCount()];
        this.gainPerNode = new double[mesh.elementCount()];
    }

    /** Notes where a node has moved, and puts it back for the other nodes to see. */
    void postpone(int node) {
        System.arraycopy(positions.current(), 3 * node, destinations, 3 * node, 3);
        moved[node] = true;
        positions.undo(node);
    }

    void make() {
        System.arraycopy(destinations, 0, positions.current(), 0, destinations.length);
        int[] changed = IntStream.range(0, mesh.elementCount()).toArray();
        int[] suspects =
                IntStream.range(0, moved.length).filter(node -> moved[node]).toArray();
        for (int round = 0; changed.length > 0; round++) {
            regrade(changed);
            int[] badNodes = findBad(suspects);
            int[] culprits = round < PATIENT_ROUNDS ? longestAmongNeighbours(badNodes) : badNodes;
            for (int node : culprits) {
                positions.undo(node);
                moved[node] = false;
                bad[node] = false;
            }
            changed = elementsOf(culprits);
            suspects = stillMoved(changed, badNodes);
        }
        System.arraycopy(newGrades, 0, grades.values(), 0, newGrades.length);
    }

    private void regrade(int[] elements) {
        int blocks = (elements.length - 1) / BLOCK + 1;
        job.forEach(Job.UNREPORTED, blocks, grades.graders(elements.length), (grader, block) -> {
            int from = block * BLOCK;
            int[] part = Arrays.copyOfRange(elements, from, Math.min(elements.length, from + BLOCK));
            double[] partGrades = grader.gradeMoved(part, part.length);
            for (int i = 0; i < part.length; i++) {
                store(part[i], partGrades[i]);
            }
        });
    }

    private void store(int element, double grade) {
        int movedNodes = 0;
        for (int at = mesh.offset(element), end = mesh.offset(element + 1); at < end; at++) {
            movedNodes += moved[mesh.connectivity()[at]] ? 1 : 0;
        }
        double old = grades.values()[element];
        newGrades[element] = movedNodes == 0 ? old : grade;
        gainPerNode[element] = newGrades[element] == old ? 0 : (grade - old) / movedNodes;
    }

    private int[] findBad(int[] suspects) {
        job.forRanges(Job.UNREPORTED, suspects.length, BLOCK, (from, to) -> {
            double[] own = DoubleArrays.EMPTY_ARRAY;
            for (int index = from; index < to; index++) {
                int node = suspects[index];
                own = DoubleArrays.grow(own, nodeElements.size(node), 0);
                bad[node] = !isGood(node, own);
            }
        });
        return Arrays.stream(suspects).filter(node -> bad[node]).toArray();
    }

    /**
     * The mean around every node can rise while the mesh's mean drops, because an element counts once for each of its
     * moved nodes. Shares of the gains add up to the mesh's gain, so no node may have a negative share either.
     */
    private boolean isGood(int node, double[] own) {
        double share = 0;
        for (int i = 0; i < nodeElements.size(node); i++) {
            int element = nodeElements.item(nodeElements.start(node) + i);
            own[i] = newGrades[element];
            share += gainPerNode[element];
        }
        return grades.allows(node, own, 0) && (grades.target() == LaplacianTarget.MIN || share >= 0);
    }

    /** Undoing the longest of the bad moves around often mends the others. */
    private int[] longestAmongNeighbours(int[] badNodes) {
        boolean[] waits = new boolean[badNodes.length];
        job.forRanges(Job.UNREPORTED, badNodes.length, BLOCK, (from, to) -> {
            for (int index = from; index < to; index++) {
                waits[index] = hasLongerBadNeighbour(badNodes[index]);
            }
        });
        return IntStream.range(0, badNodes.length)
                .filter(index -> !waits[index])
                .map(index -> badNodes[index])
                .toArray();
    }

    private boolean hasLongerBadNeighbour(int node) {
        double own = positions.squaredMove(node);
        for (int index = nodeElements.start(node); index < nodeElements.end(node); index++) {
            int element = nodeElements.item(index);
            for (int at = mesh.offset(element), end = mesh.offset(element + 1); at < end; at++) {
                int other = mesh.connectivity()[at];
                if (bad[other] && positions.squaredMove(other) > own) {
                    return true;
                }
            }
        }
        return false;
    }

    private int[] elementsOf(int[] nodes) {
        BitSet elements = new BitSet();
        for (int node : nodes) {
            for (int index = nodeElements.start(node); index < nodeElements.end(node); index++) {
                elements.set(nodeElements.item(index));
            }
        }
        return elements.stream().toArray();
    }

    /** Returns the moved nodes among those of some elements and some others. */
    private int[] stillMoved(int[] elements, int[] others) {
        BitSet nodes = new BitSet();
        for (int element : elements) {
            for (int at = mesh.offset(element), end = mesh.offset(element + 1); at < end; at++) {
                nodes.set(mesh.connectivity()[at]);
            }
        }
        Arrays.stream(others).forEach(nodes::set);
        return nodes.stream().filter(node -> moved[node]).toArray();
    }
}
