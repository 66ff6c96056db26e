package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.field.internal.Range;
import dev.isolane.mesh.internal.sheet.PartSheets;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * A part. Its sheets tell where to cut, and its signed distance which side is inside, so bodies may overlap. Across a hole
 * in the part there is no sheet, and the distance does both.
 */
record PartRegion(FaceRegion distance, List<PartSheets.Piece> pieces) implements Region {
    private static final int[] NO_KINKS = {};

    /** How near to a corner a tet's other sample points lie, as that corner's share beyond the others'. */
    private static final double TOWARDS_CORNER = 0.6;

    @Override
    public Region within(Range[] box) {
        Bounds bounds =
                Bounds.of(box[0].low(), box[0].high(), box[1].low(), box[1].high(), box[2].low(), box[2].high());
        List<PartSheets.Piece> near =
                pieces.stream().filter(piece -> reaches(piece.extent(), bounds)).toList();
        return near.isEmpty() ? distance.within(box) : new PartRegion(distance, near);
    }

    private static boolean reaches(SimplexTree extent, Bounds box) {
        if (extent.squaredGap(SimplexTree.ROOT, box) > 0) {
            return false;
        }
        Vec3 centre = box.min().plus(box.extent().times(0.5));
        double radius = box.extent().length() / 2;
        return extent.clearance(box, radius) <= 0
                && new Nearest(extent).distance(centre.x(), centre.y(), centre.z(), radius) < radius;
    }

    @Override
    public Verdict judge(TetSides tet) {
        return pieces.size() == 1 && pieces.get(0).isWall()
                ? judgeByWall(tet, pieces.get(0).sheet())
                : judgeByPieces(tet);
    }

    /** Where there is just one patch, one look on each of its sides tells for the whole block. */
    private Verdict judgeByWall(TetSides tet, int patch) {
        boolean coarse = tet.demandIfCoarse(patch, NO_KINKS);
        if (tet.demandIfCrossed(patch) || coarse) {
            return Verdict.OPEN;
        }
        return tet.oncePerSide(patch, () -> isInside(tet, IntList.of(patch), true)) ? Verdict.INSIDE : Verdict.OUTSIDE;
    }

    private Verdict judgeByPieces(TetSides tet) {
        IntList patches = new IntArrayList(2);
        boolean kinked = false;
        for (PartSheets.Piece piece : pieces) {
            if (tet.mayTouch(piece)) {
                kinked |= piece.isKink() && tet.demandIfCrossed(piece.sheet());
                if (!piece.isKink()) {
                    patches.add(piece.sheet());
                }
            }
        }
        if (patches.isEmpty() && !kinked) {
            return distance.judge(tet);
        }
        boolean open = kinked;
        for (int patch : patches) {
            open |= !kinked && tet.demandIfCoarse(patch, NO_KINKS);
            open |= tet.demandIfCrossed(patch);
        }
        if (kinked) {
            tet.demands.addAll(patches);
        }
        if (open || (hasHoles() && tet.demandIfCrossedOff(distance.sheet, patches))) {
            return Verdict.OPEN;
        }
        return isInside(tet, patches, false) ? Verdict.INSIDE : Verdict.OUTSIDE;
    }

    private boolean hasHoles() {
        return pieces.stream().noneMatch(PartSheets.Piece::isWall);
    }

    /** A flat face of the tet cuts off some of a curved patch, so only a point on the tet's side of each patch can tell. */
    private boolean isInside(TetSides tet, IntList patches, boolean once) {
        for (int corner = 0; corner < 4; corner++) {
            if (tet.isOffAll(corner, patches) && (once || tet.isOffAll(corner, IntList.of(distance.sheet)))) {
                return once
                        ? tet.isBehind(distance.sheet, tet.point(corner))
                        : tet.distance(distance.sheet, corner) <= 0;
            }
        }
        Vec3 centroid = tet.centroid();
        for (int sample = 0; sample <= 4; sample++) {
            Vec3 point = sample == 0
                    ? centroid
                    : centroid.plus(tet.point(sample - 1).minus(centroid).times(TOWARDS_CORNER));
            if (patches.intStream().allMatch(patch -> tet.isBehind(patch) == tet.isBehind(patch, point))) {
                return tet.isBehind(distance.sheet, point);
            }
        }
        long behind = patches.intStream().filter(tet::isBehind).count();
        return behind == patches.size() || (behind > 0 && tet.isBehind(distance.sheet, centroid));
    }
}
