package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.smooth.Colouring.NodeBlock;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Offers each free node its move once. Colours take turns; within one, threads take blocks, move a batch of
 * nodes, grade all their elements in one call, and judge each node by its own.
 */
final class Sweep {
    /** Enough elements to fill the lanes, and few enough to stay in the first-level cache. */
    private static final int BATCH_ELEMENTS = 360;

    private final Body body;
    private final List<List<NodeBlock>> colours;
    private final Steps steps;
    private final Positions positions;
    private final Grades grades;
    private final Job job;

    /** What happens to a move that is allowed. The grades of the node's elements start at {@code first}. */
    @FunctionalInterface
    private interface Approval {
        void accept(int node, double[] newGrades, int first);
    }

    Sweep(Body body, List<List<NodeBlock>> colours, Steps steps, Grades grades, Job job) {
        this.body = body;
        this.colours = colours;
        this.steps = steps;
        this.positions = steps.positions();
        this.grades = grades;
        this.job = job;
    }

    /** Returns the action that makes one sweep each time it is run. */
    Runnable by(LaplacianMethod method) {
        if (method == LaplacianMethod.SEQUENTIAL) {
            return () -> offerMoves(grades::store);
        }
        JointMove joint = new JointMove(body, positions, grades, job);
        return () -> {
            offerMoves((node, newGrades, first) -> joint.postpone(node));
            joint.make();
        };
    }

    private void offerMoves(Approval approval) {
        grades.expectWork(body.nodeElements().items().length);
        for (List<NodeBlock> blocks : colours) {
            job.forEach(
                    Job.UNREPORTED,
                    blocks.size(),
                    () -> new Batch(grades.grader(), approval),
                    (batch, block) -> batch.offer(blocks.get(block)));
        }
    }

    /** Nodes that have moved and wait for their verdict, with the elements of each in turn. */
    private final class Batch {
        private final Adjacency nodeElements = body.nodeElements();
        private final IntArrayList nodes = new IntArrayList();
        private final IntArrayList elements = new IntArrayList(2 * BATCH_ELEMENTS);
        private final Grader grader;
        private final Approval approval;

        Batch(Grader grader, Approval approval) {
            this.grader = grader;
            this.approval = approval;
        }

        void offer(NodeBlock block) {
            for (int[] group : block.groups()) {
                for (int index = 0; index < group.length; ) {
                    index = fill(group, index);
                    judge();
                }
            }
        }

        /** Moves nodes until the batch is full, and returns the index of the next one. */
        private int fill(int[] group, int from) {
            nodes.clear();
            elements.clear();
            int index = from;
            while (index < group.length && elements.size() < BATCH_ELEMENTS) {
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
