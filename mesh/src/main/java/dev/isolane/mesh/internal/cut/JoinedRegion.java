package dev.isolane.mesh.internal.cut;

import dev.isolane.field.internal.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * A union or an intersection.
 *
 * @param decisive the verdict of a part that settles the whole: inside for a union, and outside for an intersection
 */
record JoinedRegion(Verdict decisive, List<Region> parts) implements Region {
    @Override
    public Region within(Range[] box) {
        List<Region> left = new ArrayList<>();
        for (Region part : parts) {
            Region local = part.within(box);
            if (local == decisive) {
                return decisive;
            }
            if (!(local instanceof Verdict)) {
                left.add(local);
            }
        }
        return left.isEmpty() ? opposite() : left.size() == 1 ? left.get(0) : new JoinedRegion(decisive, left);
    }

    @Override
    public Verdict judge(TetSides tet) {
        int earlierDemands = tet.demands.size();
        for (Region part : parts) {
            if (part.judge(tet) == decisive) {
                tet.demands.size(earlierDemands);
                return decisive;
            }
        }
        return tet.demands.size() > earlierDemands ? Verdict.OPEN : opposite();
    }

    private Verdict opposite() {
        return decisive == Verdict.INSIDE ? Verdict.OUTSIDE : Verdict.INSIDE;
    }
}
