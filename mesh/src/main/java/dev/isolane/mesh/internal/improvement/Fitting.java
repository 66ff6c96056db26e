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
import it.unimi.dsi.fastutil.ints.IntArrayList;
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

    /** Around a hopeless tet each detour leads to more. So a stage gets a few for each of its tets, and half of what is left. */
    private static final int DETOURS_PER_TET = 4;

    private static final long BASE_DETOURS = 500;
    private static final int TETS_PER_DETOUR = 100;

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

    /** The edges of a quadratic tet at a curve may bend by this share of its least height. */
    private static final double MOST_BULGE = 0.12;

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
    private final Settling settling;
    private long detoursLeft;

    /** Takes the nodes that match on periodic sides, pair after pair, and those that may leave the surface. */
    public Fitting(Fitted rough, int[] periodicPairs, Room room, BitSet loose, Job job) {
        this.skin = rough.skin();
        Shape shape = Shape.onField(rough.mesh(), BoundarySets.surfaceFaces(rough.mesh()), skin.segments(), job);
        this.mesh = new EditMesh(shape, periodicPairs, job);
        this.room = room;
        this.loose = loose;
        this.job = job;
        this.schedule = new Schedule(mesh, GOAL, this::rulesOf, job);
        this.settling = new Settling(mesh, () -> rulesOf(Stage.WORST), job);
    }

    /** Tets that are to be quadratic get room for their edges to bend. */
    public Fitted improved(boolean quadratic) {
        // The tets of a cut are no user's, so more of them may be bad for a while.
        schedule.misses.set(Integer.MAX_VALUE / 2);
        schedule.unusable.set(Integer.MAX_VALUE / 2);

        Ratings ratings = new Ratings(mesh, GOAL, new Cost(GOAL, ANY, false), job);
        repairAll(ratings);
        for (int round = 0; quadratic && round < MOST_ROUNDS && reshape(squeezedTets(), ratings); round++) {
            run(Stage.ALL, ratings);
        }
        if ((!settling.isDone() || due(Stage.FAIR.degrees, ratings).length > 0)
                && mendWorst(new Cost(GOAL, ANY, true), 1)) {
            mendWorst(Cost.allowingNeedles(GOAL, ANY), MOST_ROUNDS);
        }
        job.advance(Schedule.STAGE, 1);
        return exported();
    }

    /** Tries single operations on all tets. */
    private void repairAll(Ratings ratings) {
        run(Stage.ALL, ratings);
        for (int round = 0; round < MOST_HALVINGS && reshape(due(THIN, ratings), ratings); round++) {
            run(Stage.ALL, ratings);
        }
    }

    /** Returns the tets at curves whose edges would bend by a large share of their height. No inner edge can make up for it. */
    private int[] squeezedTets() {
        SheetRules rules = rulesOf(Stage.ALL);
        IntArrayList ring = new IntArrayList();
        IntArrayList squeezed = new IntArrayList();
        for (int segment : alive(mesh.segments, skin.segments().length / 2)) {
            mesh.tets.collect(mesh.segments.node(segment, 0), mesh.segments.node(segment, 1), ring);
            if (ring.size() == 1 && rules.bulgeOf(ring.getInt(0)) > MOST_BULGE) {
                squeezed.addAll(ring);
            }
        }
        return squeezed.toIntArray();
    }

    /** Tries detours on the poor tets, halves those that are left for as long as that gains, and tells whether any still are. */
    private boolean mendWorst(Cost cost, int rounds) {
        Ratings ratings = new Ratings(mesh, GOAL, cost, job);
        detoursLeft = BASE_DETOURS + mesh.tets.count() / TETS_PER_DETOUR;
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
            schedule.spareDetours =
                    Math.min(detoursLeft / 2, (long) DETOURS_PER_TET * due(stage.degrees, ratings).length);
            detoursLeft -= schedule.spareDetours;
            if (stage != Stage.FAIR || due(stage.degrees, ratings).length <= MANY) {
                run(stage, ratings);
            }
            detoursLeft += schedule.spareDetours;
        }
    }

    /** Fuses the clusters at some tets, halves the rest of them, settles strays, and tells whether anything changed. */
    private boolean reshape(int[] tets, Ratings ratings) {
        Supplier<SheetRules> rules = () -> rulesOf(Stage.WORST);
        boolean fused = Fusing.run(mesh, tets, skin.sheets().leastFeature(), ratings, job);
        int[] left = Arrays.stream(tets)
                .filter(tet -> mesh.tets.isAlive(tet) && (!fused || ratings.isTried(tet, Stage.ALL)))
                .toArray();
        boolean halved = mesh.tets.count() < SPARE_TETS + GROWTH * (long) mesh.tets.firstCount()
                && new Halving(mesh, rules, ratings, job)
                        .run(left, SHORTEST * skin.sheets().leastFeature());
        return settling.run(ratings, halved) || halved || fused;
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
                        inherited(skin.blendingFacets(), mesh.facets, facets),
                        inherited(skin.blendingSegments(), mesh.segments, segments)));
    }

    private static BitSet inherited(BitSet first, Simplices kind, int[] simplices) {
        BitSet found = new BitSet();
        IntStream.range(0, simplices.length)
                .filter(index -> first.get(kind.origin(simplices[index])))
                .forEach(found::set);
        return found;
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
