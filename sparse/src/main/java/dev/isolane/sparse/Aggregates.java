package dev.isolane.sparse;

import dev.isolane.run.internal.Job;
import dev.isolane.sparse.internal.SparseSum;
import java.util.Arrays;

/**
 * Groups strongly coupled unknowns into the unknowns of the next coarser level, and interpolates back from them. A group
 * has at least two members, so each level is at most half as large as the one before.
 */
final class Aggregates {
    private static final int NONE = -1;
    // The usual 4 / (3 rho), for the spectral radius of about 1.4 that meshes give a matrix over its diagonal.
    private static final double DAMPING = 0.95;

    private final Rows matrix;
    private final Couplings couplings;
    private final int[] groups;
    private int count;

    private Aggregates(Rows matrix, Job job) {
        this.matrix = matrix;
        this.couplings = new Couplings(matrix, job);
        this.groups = new int[matrix.count];
        Arrays.fill(groups, NONE);
    }

    /** Returns the matrix that takes values on the groups to values on the unknowns. */
    static Rows interpolation(Rows matrix, Job job) {
        Aggregates aggregates = new Aggregates(matrix, job);
        aggregates.foundGroups();
        job.checkCancelled(Multigrid.STAGE);
        aggregates.attachTheRest();
        return Rows.assemble(matrix.count, aggregates.count, aggregates::addSmoothedRow, job);
    }

    /** Makes a group of each unknown and its strong neighbours, where none of them has one yet. */
    private void foundGroups() {
        for (int row = 0; row < matrix.count; row++) {
            if (groups[row] == NONE && !couplings.isSettled(row) && canFound(row)) {
                for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
                    if (couplings.isStrong(row, at)) {
                        groups[matrix.columns[at]] = count;
                    }
                }
                groups[row] = count++;
            }
        }
    }

    private boolean canFound(int row) {
        boolean hasStrong = false;
        for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
            if (couplings.isStrong(row, at)) {
                if (groups[matrix.columns[at]] != NONE) {
                    return false;
                }
                hasStrong = true;
            }
        }
        return hasStrong;
    }

    /** Works in waves that see only the wave before, or groups would grow into chains along the numbering. */
    private void attachTheRest() {
        for (boolean grown = true; grown; ) {
            grown = false;
            int[] before = groups.clone();
            for (int row = 0; row < matrix.count; row++) {
                if (before[row] == NONE && !couplings.isSettled(row)) {
                    groups[row] = tightestGroup(row, before);
                    grown |= groups[row] != NONE;
                }
            }
        }
    }

    private int tightestGroup(int row, int[] known) {
        int group = NONE;
        double tightest = 0;
        for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
            if (known[matrix.columns[at]] != NONE && couplings.pull(row, at) > tightest) {
                tightest = couplings.pull(row, at);
                group = known[matrix.columns[at]];
            }
        }
        return group;
    }

    /**
     * Applies one damped Jacobi step to the groups' indicator functions. Weak entries count as if they stood on the
     * diagonal, which keeps constants exact and the coarse matrix sparse.
     */
    private void addSmoothedRow(int row, SparseSum sum) {
        if (groups[row] == NONE) {
            return;
        }
        double step = -DAMPING / couplings.diagonal(row);
        double own = 1;
        for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
            int group = groups[matrix.columns[at]];
            if (group == NONE) {
                continue;
            }
            if (group != groups[row] && couplings.isStrong(row, at)) {
                sum.add(group, step * matrix.values[at]);
            } else {
                own += step * matrix.values[at];
            }
        }
        sum.add(groups[row], own);
    }
}
