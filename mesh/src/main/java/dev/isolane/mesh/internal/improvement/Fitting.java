package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Export;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.sheet.Fitted;
import dev.isolane.mesh.internal.sheet.FittedSkin;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Improves the tets of a cut, whose skin lies on sheets. */
public final class Fitting {
    private static final Goal GOAL = Goal.DEFAULT;
    private static final Extremes ANY = Extremes.unlimited();
    private static final List<Stage> MENDING = List.of(Stage.FAIR, Stage.BAD, Stage.STUBBORN, Stage.WORST);

    /** How often the tets that are left over are halved and mended again. */
    private static final int MOST_ROUNDS = 3;

    /** A round must bring the sum of their badness below this share. */
    private static final double CLEAR_GAIN = 0.8;

    /** So many poor tets stand at single small features, and are worth halving. More of them fill a thin wall. */
    private static final int FEW = 100;

    /** More tets than this below a fair angle fill a thin wall, where mending them would take long and gain little. */
    private static final int MANY = 1500;

    /** Tets are halved below the first angle after single repairs, and below the second or, if few, the third after all. */
    private static final double THIN = 11;

    private static final double NARROW = 17;
    private static final double TIGHT = 23;

    private static final int MOST_HALVINGS = 6;

    /** Edges of so many times the least feature give it usable angles. */
    private static final double SHORTEST = 4;

    /** Halving ends once there are so many tets beyond this multiple of the first. */
    private static final int SPARE_TETS = 200_000;

    private static final int GROWTH = 2;

    private final FittedSkin skin;
    private final EditMesh mesh;
    private final Room room;
    private final BitSet loose;
    private final Job job;
    private final Schedule schedule;
    private boolean mayHaveStrays = true;

    /** Takes the nodes that match on periodic sides, pair after pair, and those that may leave the surface. */
    public Fitting(Fitted rough, int[] periodicPairs, Room room, BitSet loose, Job job) {
        this.skin = rough.skin();
        Shape shape = Shape.onField(rough.mesh(), BoundarySets.surfaceFaces(rough.mesh()), skin.segments(), job);
        this.mesh = new EditMesh(shape, periodicPairs, job);
        this.room = room;
        this.loose = loose;
        this.job = job;
        this.schedule = new Schedule(mesh, GOAL, this::rulesOf, job);
    }

    public Fitted improved() {
        // The tets of a cut are no user's, so more of them may be bad for a while.
        schedule.misses.set(Integer.MAX_VALUE / 2);
        schedule.unusable.set(Integer.MAX_VALUE / 2);
        if (repairAll(new Ratings(mesh, GOAL, new Cost(GOAL, ANY, false), job))
                && mendWorst(new Cost(GOAL, ANY, true), 1)) {
            mendWorst(Cost.allowingNeedles(GOAL, ANY), MOST_ROUNDS);
        }
        job.advance(Schedule.STAGE, 1);
        return exported();
    }

    /** Tries single operations on all tets, and tells whether work is left. */
    private boolean repairAll(Ratings ratings) {
        run(Stage.ALL, ratings);
        for (int round = 0; round < MOST_HALVINGS && reshape(due(THIN, ratings), ratings); round++) {
            run(Stage.ALL, ratings);
        }
        return mayHaveStrays || due(Stage.FAIR.degrees, ratings).length > 0;
    }

    /** Tries detours on the poor tets, halves those that are left for as long as that gains, and tells whether any still are. */
    private boolean mendWorst(Cost cost, int rounds) {
        Ratings ratings = new Ratings(mesh, GOAL, cost, job);
        mend(ratings);
        int[] poor = poorTets(ratings);
        for (int round = 0; round < rounds; round++) {
            double before = Arrays.stream(poor).mapToDouble(ratings::badness).sum();
            if (!reshape(poor, ratings)) {
                break;
            }
            run(Stage.ALL, ratings);
            mend(ratings);
            poor = poorTets(ratings);
            if (Arrays.stream(poor).mapToDouble(ratings::badness).sum() > CLEAR_GAIN * before
                    && due(Stage.WORST.degrees, ratings).length == 0) {
                break;
            }
        }
        return poor.length > 0;
    }

    private int[] poorTets(Ratings ratings) {
        int[] tight = due(TIGHT, ratings);
        return tight.length <= FEW ? tight : due(NARROW, ratings);
    }

    private void run(Stage stage, Ratings ratings) {
        schedule.run(stage, ratings, ANY);
    }

    private void mend(Ratings ratings) {
        for (Stage stage : MENDING) {
            if (stage != Stage.FAIR || due(stage.degrees, ratings).length <= MANY) {
                run(stage, ratings);
            }
        }
    }

    /** Halves some tets and settles all stray nodes, and tells whether that changed anything. */
    private boolean reshape(int[] tets, Ratings ratings) {
        Supplier<SheetRules> rules = () -> rulesOf(Stage.WORST);
        boolean halved = mesh.tets.count() < SPARE_TETS + GROWTH * (long) mesh.tets.firstCount()
                && new Halving(mesh, rules, ratings, job)
                        .run(tets, SHORTEST * skin.sheets().leastFeature());
        if (!halved && !mayHaveStrays) {
            return false;
        }
        Settling settling = new Settling(mesh, rules, ratings, job);
        mayHaveStrays = !settling.run();
        return halved || settling.hasMoved();
    }

    private int[] due(double degrees, Ratings ratings) {
        double sharpness = Gauge.sharpnessOf(degrees);
        return IntStream.range(0, mesh.tets.slotCount())
                .filter(tet -> ratings.badness(tet) > sharpness)
                .toArray();
    }

    private SheetRules rulesOf(Stage stage) {
        return new SheetRules(mesh, skin, room, loose, stage);
    }

    private Fitted exported() {
        Export export = new Export(mesh, job);
        int[] facets = alive(mesh.facets, mesh.facets.firstCount());
        int[] segments = alive(mesh.segments, skin.segments().length / 2);
        int[] curves = new int[2 * segments.length];
        Arrays.setAll(curves, at -> skin.curves()[2 * mesh.segments.origin(segments[at / 2]) + at % 2]);
        return new Fitted(
                export.mesh(),
                new FittedSkin(
                        skin.sheets(),
                        nodesOf(mesh.facets, facets, export),
                        Arrays.stream(facets)
                                .map(facet -> skin.patches()[mesh.facets.origin(facet)])
                                .toArray(),
                        nodesOf(mesh.segments, segments, export),
                        curves,
                        skin.blending()));
    }

    private static int[] alive(Simplices kind, int originLimit) {
        return IntStream.range(0, kind.slotCount())
                .filter(simplex -> kind.isAlive(simplex) && kind.origin(simplex) < originLimit)
                .toArray();
    }

    private static int[] nodesOf(Simplices kind, int[] simplices, Export export) {
        int[] nodes = new int[kind.corners * simplices.length];
        Arrays.setAll(nodes, at -> export.numberOf(kind.node(simplices[at / kind.corners], at % kind.corners)));
        return nodes;
    }
}
