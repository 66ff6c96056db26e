package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Passes;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes a mesh through the {@link Stage}s, each in passes over ever fewer zones until no tet is left over. */
final class Schedule {
    static final String STAGE = "improving tets";

    /** A zone needs this many tets to be mostly interior, and this many bad ones to be worth a task. */
    private static final int TETS_PER_ZONE = 12_000;

    private static final int ITEMS_PER_ZONE = 16;

    /** A stage tries detours for up to this many tets, and one more for so many of the mesh, which keeps the time linear. */
    private static final int BASE_DETOURS = 1500;

    private static final int TETS_PER_DETOUR = 200;

    final Allowance misses = new Allowance();
    final Allowance unusable = new Allowance();
    final Allowance detours = new Allowance();

    final AtomicLong kept = new AtomicLong();
    final VolumeLedger volumes;
    final Job job;

    /** A further limit on the detours of all stages together, which the caller may set. */
    long spareDetours = Long.MAX_VALUE;

    private final EditMesh mesh;
    private final Goal goal;
    private final Function<Stage, ShapeRules> rulesOfStage;

    Schedule(EditMesh mesh, Goal goal, Function<Stage, ShapeRules> rulesOfStage, Job job) {
        this.mesh = mesh;
        this.goal = goal;
        this.rulesOfStage = rulesOfStage;
        this.job = job;
        this.volumes = new VolumeLedger(mesh, job);
    }

    /** Works on the tets that miss the goal, and makes none that is outside the limits. */
    void run(Extremes limits) {
        run(Stage.ALL, new Ratings(mesh, goal, new Cost(goal, limits, false), job), limits);
        Ratings steep = new Ratings(mesh, goal, new Cost(goal, limits, true), job);
        Stage.WITH_DETOURS.forEach(stage -> run(stage, steep, limits));
        job.advance(STAGE, 1);
    }

    void run(Stage stage, Ratings ratings, Extremes limits) {
        int tetCount = mesh.tets.firstCount();
        ratings.freeAllNodes();
        Passes passes = new Passes(mesh, new StagePolicy(stage, ratings, limits), job);
        IntPredicate isDue = tet -> ratings.badness(tet) > stage.sharpness;
        int[] pending = IntStream.range(0, mesh.tets.slotCount())
                .filter(tet -> isDue.test(tet) && !ratings.isTried(tet, stage))
                .toArray();
        int affordable = Math.min(BASE_DETOURS, tetCount / 2 + 1) + tetCount / TETS_PER_DETOUR;
        long granted = stage.takesDetours() ? Math.min(affordable, spareDetours) : 0;
        detours.set(granted);
        for (int zones = tetCount / TETS_PER_ZONE; pending.length > 0; zones = fewerThan(zones)) {
            job.advance(STAGE, stage.share());

            int[] leftOver = passes.run(pending, Math.min(zones, pending.length / ITEMS_PER_ZONE));
            pending = Arrays.stream(leftOver).filter(isDue).sorted().distinct().toArray();
        }
        spareDetours -= granted - detours.left();
        ratings.setTried(stage);
    }

    /** Two zones come before one, so that little is left for a single thread. */
    private static int fewerThan(int zones) {
        return zones > 2 ? Math.max(2, zones / 3) : 1;
    }

    private final class StagePolicy implements Passes.Policy {
        private final Stage stage;
        private final Ratings ratings;
        private final Extremes limits;

        StagePolicy(Stage stage, Ratings ratings, Extremes limits) {
            this.stage = stage;
            this.ratings = ratings;
            this.limits = limits;
        }

        @Override
        public int nodeOf(int tet) {
            return mesh.tets.node(tet, 0);
        }

        @Override
        public int growth() {
            return stage.takesDetours() ? 4 : 1;
        }

        @Override
        public void prepare(List<Zone> zones) {
            ratings.grow();
            volumes.startPass(zones);
            int items = zones.stream().mapToInt(zone -> zone.items.size()).sum();
            List.of(misses, unusable, detours).forEach(allowance -> allowance.startPass(items));
        }

        @Override
        public Consumer<Zone> workerFor(Editor editor) {
            ShapeRules rules = rulesOfStage.apply(stage);
            return new ZoneRepair(
                    Schedule.this,
                    editor,
                    rules,
                    new Referee(editor, ratings, limits, volumes.new Account(rules.giveOfVolume())))::run;
        }
    }
}
