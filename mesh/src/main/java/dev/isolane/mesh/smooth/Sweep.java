package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Supplier;

/**
 * Offers each free node its move once. Colours take turns; within one, threads take runs of nodes, move a batch of
 * them, grade all their elements in one call, and judge each node by its own.
 */
final class Sweep {
    private static final int TASK_NODES = 256;

    /** Enough elements to fill the lanes, and few enough to stay in the first-level cache. */
    private static final int BATCH_ELEMENTS = 360;

    private final Body body;
    private final Colouring colouring;
    private final Steps steps;
    private final Positions positions;
    private final Grades grades;
    private final Job job;
    private final long work;

    /** What happens to a move that is allowed. The grades of the node's elements start at {@code first}. */
    @FunctionalInterface
    private interface Approval {
        void accept(int node, double[] newGrades, int first);
    }

    Sweep(Body body, Colouring colouring, Steps steps, Grades grades, Job job) {
        this.body = body;
        this.colouring = colouring;
        this.steps = steps;
        this.positions = steps.positions();
        this.grades = grades;
        this.job = job;
        this.work = body.nodeElements().items().length;
    }

    void run(LaplacianMethod method) {
        if (method == LaplacianMethod.SEQUENTIAL) {
            offerMoves(grades::store);
        } else {
            JointMove joint = new JointMove(body, positions, grades, job);
            offerMoves((node, newGrades, first) -> joint.postpone(node));
            joint.make();
        }
    }

    private void offerMoves(Approval approval) {
        Supplier<Grader> graders = grades.graders(work);
        for (int[] group : colouring.groups()) {
            int tasks = (group.length - 1) / TASK_NODES + 1;
            job.forEach(Job.UNREPORTED, tasks, () -> new Batch(graders.get(), approval), (batch, task) -> {
                int from = task * TASK_NODES;
                batch.offer(group, from, Math.min(group.length, from + TASK_NODES));
            });
        }
    }

    /** Nodes that have moved and wait for their verdict, with the elements of each in turn. */
    private final class Batch {
        private final Adjacency nodeElements = body.nodeElements();
        private final IntArrayList nodes = new IntArrayList(TASK_NODES);
        private final IntArrayList elements = new IntArrayList(2 * BATCH_ELEMENTS);
        private final Grader grader;
        private final Approval approval;

        Batch(Grader grader, Approval approval) {
            this.grader = grader;
            this.approval = approval;
        }

        void offer(int[] group, int from, int to) {
            for (int index = from; index < to; ) {
                index = fill(group, index, to);
                judge();
            }
        }

        /** Moves nodes until the batch is full, and returns the index of the next one. */
        private int fill(int[] group, int from, int to) {
            nodes.clear();
            elements.clear();
            int index = from;
            while (index < to && elements.size() < BATCH_ELEMENTS) {
                int node = group[index++];
                if (steps.take(node)) {
                    nodes.add(node);
                    elements.addElements(
                            elements.size(), nodeElements.items(), nodeElements.start(node), nodeElements.size(node));
                }
            }
            return index;
        }

        private void judge() {
            double[] newGrades = grader.gradeMoved(elements.elements(), elements.size());
            int first = 0;
            for (int index = 0; index < nodes.size(); index++) {
                int node = nodes.getInt(index);
                if (grades.allows(node, newGrades, first)) {
                    approval.accept(node, newGrades, first);
                } else {
                    positions.undo(node);
                }
                first += nodeElements.size(node);
            }
        }
    }
}
