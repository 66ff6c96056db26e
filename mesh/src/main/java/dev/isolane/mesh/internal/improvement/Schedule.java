package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which tet gets how much effort. All bad tets get single operations that hardly touch the shape. The worse
 * those that remain, the more work they get and the further the surface may give way.
 */
final class Schedule {
    static final String STAGE = "improving tets";

    /**
     * A stage works on the tets that are worse than an angle. Its tolerances, for a surface that is known only by its
     * facets and for one on a field, are shares of the facets' size.
     */
    private record Stage(
            double degrees, double facetTolerance, double fieldTolerance, boolean detours, boolean loose) {}

    private static final List<Stage> STAGES = List.of(
            new Stage(90, 0.04, 0.12, false, false),
            new Stage(26, 0.04, 0.2, true, false),
            new Stage(20, 0.12, 0.35, true, false),
            new Stage(19, 0.12, 0.35, true, true),
            new Stage(16, 0.3, 0.6, true, true));

    private static final int ROUNDS = 12;
    /**
     * A stage tries detours for up to this many tets, and one more for so many of the mesh, which keeps the time
     * linear.
     */
    private static final int BASE_DETOURS = 1500;

    private static final int TETS_PER_DETOUR = 200;

    private final Draft draft;
    private final ShapeRules shape;
    private final Repair repair;
    private final Goal goal;
    private final Job job;
    private final Marks bad = new Marks();
    private int detoursLeft;

    Schedule(Draft draft, ShapeRules shape, Repair repair, Goal goal, Job job) {
        this.draft = draft;
        this.shape = shape;
        this.repair = repair;
        this.goal = goal;
        this.job = job;
    }

    /** Works on the tets that miss the goal. */
    void run(int[] badTets, boolean onField) {
        Arrays.stream(badTets).forEach(bad::add);
        for (int index = 0; index < STAGES.size(); index++) {
            Stage stage = STAGES.get(index);
            shape.allow(onField ? stage.fieldTolerance : stage.facetTolerance, stage.loose);
            draft.cost.setSteep(stage.detours);
            detoursLeft =
                    Math.min(BASE_DETOURS, draft.tets.firstCount / 2 + 1) + draft.tets.firstCount / TETS_PER_DETOUR;
            int[] pending = bad.toArray();
            for (int round = 0; round < ROUNDS && pending.length > 0; round++) {
                job.advance(STAGE, (index + (double) round / ROUNDS) / STAGES.size());
                pending = runRound(stage, pending);
                Arrays.stream(pending)
                        .filter(tet -> badness(tet) > goal.sharpest)
                        .forEach(bad::add);
            }
        }
        job.advance(STAGE, 1);
    }

    /** Returns the tets that changed, as only they are worth another try. */
    private int[] runRound(Stage stage, int[] pending) {
        double threshold = Math.max(goal.sharpest, Gauge.sharpnessOf(stage.degrees));
        for (int tet : inWorkingOrder(stage, pending, threshold)) {
            job.checkCancelled(STAGE);
            if (badness(tet) > threshold && !repair.directly(tet) && stage.detours && badness(tet) > threshold) {
                tryHarder(tet, threshold);
            }
        }
        return repair.takeChanged();
    }

    private void tryHarder(int tet, double threshold) {
        if (detoursLeft > 0) {
            detoursLeft--;
            repair.makeRoom(tet);
            if (badness(tet) > threshold) {
                repair.byDetour(tet);
            }
        }
    }

    /** The mesh's own order is kind to the cache, but the limited detours go to the worst tets first. */
    private int[] inWorkingOrder(Stage stage, int[] pending, double threshold) {
        int[] tets =
                Arrays.stream(pending).filter(tet -> badness(tet) > threshold).toArray();
        if (stage.detours) {
            double[] keys =
                    Arrays.stream(tets).mapToDouble(tet -> -badness(tet)).toArray();
            int[] order = IntStream.range(0, tets.length).toArray();
            IntArrays.stableSort(order, (first, second) -> Double.compare(keys[first], keys[second]));
            return Arrays.stream(order).map(place -> tets[place]).toArray();
        }
        return tets;
    }

    private double badness(int tet) {
        return draft.tets.isAlive(tet) ? goal.badness(draft.measure(tet)) : 0;
    }
}
