package dev.isolane.mesh.internal.cut;

import dev.isolane.field.internal.Face;
import dev.isolane.field.internal.Range;
import dev.isolane.mesh.internal.sheet.Sheets;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/** What lies behind one face of a formula. */
final class FaceRegion implements Region {
    final int sheet;

    private final Face face;
    private final Int2IntMap sheetOfKink;
    private final int[] kinks;

    /** Whether the slopes show how the face curves. Those of a scan show its noise. */
    private final boolean curves;

    private FaceRegion(Face face, int sheet, Int2IntMap sheetOfKink, boolean curves) {
        this.face = face;
        this.sheet = sheet;
        this.sheetOfKink = sheetOfKink;
        this.curves = curves;
        this.kinks = face.kinks().clone();
        Arrays.setAll(kinks, index -> sheetOfKink.get(kinks[index]));
    }

    /** Adds the sheets of a face, its kinks first. */
    static FaceRegion of(Face face, Sheets sheets) {
        Int2IntMap sheetOfKink = new Int2IntOpenHashMap();
        for (int kink : face.kinks()) {
            sheetOfKink.put(kink, sheets.add(face.kink(kink), true));
        }
        return new FaceRegion(face, sheets.add(face, false), sheetOfKink, !face.isAffine() && !face.isOpaque());
    }

    @Override
    public Region within(Range[] box) {
        Face local = face.within(box);
        Range range = local.range();
        if (range.low() > 0) {
            return Verdict.OUTSIDE;
        }
        return range.high() <= 0 && !range.maybeNaN()
                ? Verdict.INSIDE
                : new FaceRegion(local, sheet, sheetOfKink, curves);
    }

    @Override
    public Verdict judge(TetSides tet) {
        // Between kinks the face is smooth, so a thin wall or a corner that reaches no node shows once they are cut.
        boolean kinked = false;
        if (kinks.length > 0 && (tet.crosses(sheet) || tet.isNear(sheet))) {
            for (int kink : kinks) {
                kinked |= tet.demandIfCrossed(kink);
            }
        }
        if (kinked) {
            tet.demands.add(sheet);
            return Verdict.OPEN;
        }
        boolean coarse = curves && tet.demandIfCoarse(sheet, kinks);
        if (tet.demandIfCrossed(sheet) || coarse) {
            return Verdict.OPEN;
        }
        return tet.isBehind(sheet) ? Verdict.INSIDE : Verdict.OUTSIDE;
    }
}
