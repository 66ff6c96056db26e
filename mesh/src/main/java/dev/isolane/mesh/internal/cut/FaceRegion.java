package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Face;
import dev.isolane.field.internal.Range;
import dev.isolane.mesh.internal.sheet.Sheets;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What lies behind one face of a formula. */
final class FaceRegion implements Region {
    /** The kinks of one period are told apart by so many edges. Finer periods than half a cell are not followed. */
    private static final double EDGES_PER_PERIOD = 3.2;

    private static final double LEAST_PERIOD = 0.5;

    final int sheet;

    private final Face face;
    private final Traits traits;
    private final int[] kinks;

    /**
     * What holds for a face everywhere.
     *
     * @param curves whether the slopes show how the face curves; those of a scan show its noise
     * @param longestEdge the longest that its tets may have, for the sake of its periods
     */
    private record Traits(int sheet, Int2IntMap sheetOfKink, boolean curves, double longestEdge) {}

    private FaceRegion(Face face, Traits traits) {
        this.face = face;
        this.traits = traits;
        this.sheet = traits.sheet;
        this.kinks = face.kinks().clone();
        Arrays.setAll(kinks, index -> traits.sheetOfKink.get(kinks[index]));
    }

    /** Adds the sheets of a face, its kinks first. */
    static FaceRegion of(Face face, Sheets sheets) {
        Int2IntMap sheetOfKink = new Int2IntOpenHashMap();
        double period = Double.POSITIVE_INFINITY;
        for (int kink : face.kinks()) {
            sheetOfKink.put(kink, sheets.add(face.kink(kink), true));
            period = Math.min(period, periodOf(face.phase(kink), sheets));
        }
        boolean curves = !face.isAffine() && !face.isOpaque();
        return new FaceRegion(
                face, new Traits(sheets.add(face, false), sheetOfKink, curves, period / EDGES_PER_PERIOD));
    }

    private static double periodOf(@Nullable Expr phase, Sheets sheets) {
        double[] found = phase == null ? new double[4] : sheets.atCentre(phase);
        double period = 1 / new Vec3(found[1], found[2], found[3]).length();
        return period >= LEAST_PERIOD * sheets.spacing() ? period : Double.POSITIVE_INFINITY;
    }

    @Override
    public Region within(Range[] box) {
        Face local = face.within(box);
        Range range = local.range();
        if (range.low() > 0) {
            return Verdict.OUTSIDE;
        }
        return range.high() <= 0 && !range.maybeNaN() ? Verdict.INSIDE : new FaceRegion(local, traits);
    }

    @Override
    public Verdict judge(TetSides tet) {
        if (tet.demandIfLongerThan(traits.longestEdge) || demandsKinks(tet)) {
            tet.demands.add(sheet);
            return Verdict.OPEN;
        }
        boolean coarse = traits.curves && tet.demandIfCoarse(sheet, kinks);
        if (tet.demandIfCrossed(sheet) || coarse) {
            return Verdict.OPEN;
        }
        return tet.isBehind(sheet) ? Verdict.INSIDE : Verdict.OUTSIDE;
    }

    /** Between kinks the face is smooth, so a thin wall or a corner that reaches no node shows once they are cut. */
    private boolean demandsKinks(TetSides tet) {
        boolean any = false;
        if (kinks.length > 0 && (tet.crosses(sheet) || tet.isNear(sheet))) {
            for (int kink : kinks) {
                any |= tet.demandIfCrossed(kink);
            }
        }
        return any;
    }
}
