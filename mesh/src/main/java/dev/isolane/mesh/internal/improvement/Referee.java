package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.util.collect.Marks;

/** Every trial ends here, so this is where nothing worse gets through. One thread's scratch. */
final class Referee {
    final Extremes limits;
    final Ratings ratings;
    final VolumeLedger.Account volumes;

    /** The tets that were made or reshaped. The caller clears it. */
    final Marks changed = new Marks();

    /** How many more tets may come to miss the goal, and to be unusable: as many as were mended before. */
    int missesLeft;

    int unusableLeft;

    /** How many trials were kept. The caller resets it. */
    int kept;

    /** By how much they have lowered the sum of the severities. The caller resets it. */
    int relief;

    private final Editor editor;
    private final EditMesh mesh;

    private final Gauge gauge = new Gauge();
    private int moreMisses;
    private int moreUnusable;

    Referee(Editor editor, Ratings ratings, Extremes limits, VolumeLedger.Account volumes) {
        this.volumes = volumes;
        this.editor = editor;
        this.mesh = editor.mesh();
        this.ratings = ratings;
        this.limits = limits;
    }

    /** Tells whether the trial's tets are within the limits, cost less than a bound, and are not too many bad ones. */
    boolean accepts(double bound) {
        Marks touched = editor.touchedTets();
        double cost = 0;
        moreMisses = 0;
        moreUnusable = 0;
        for (int position = 0; position < touched.size() && cost < bound; position++) {
            int tet = touched.get(position);
            count(ratings.faults(tet), -1);
            if (mesh.tets.isAlive(tet)) {
                gauge.measure(mesh, tet);
                cost += limits.covers(gauge) ? ratings.cost.of(gauge) : Double.POSITIVE_INFINITY;
                count(ratings.faultsOf(gauge), 1);
            }
        }
        return cost < bound
                && moreMisses <= missesLeft
                && moreUnusable <= unusableLeft
                && volumes.allows(editor.touchedFacets());
    }

    /** Keeps the trial that was just accepted, unless the kernel refuses and undoes it. */
    boolean keep() {
        if (!editor.keep()) {
            return false;
        }
        Marks tets = editor.keptTets();
        for (int position = 0; position < tets.size(); position++) {
            relief += ratings.severity(tets.get(position));
            ratings.update(tets.get(position), gauge);
            relief -= ratings.severity(tets.get(position));
            changed.add(tets.get(position));
        }
        missesLeft -= moreMisses;
        unusableLeft -= moreUnusable;
        volumes.commit();
        kept++;
        return true;
    }

    private void count(int faults, int sign) {
        moreMisses += sign * Ratings.missed(faults);
        moreUnusable += sign * Ratings.unusable(faults);
    }
}
