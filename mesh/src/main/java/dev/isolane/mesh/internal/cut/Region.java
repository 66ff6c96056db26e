package dev.isolane.mesh.internal.cut;

import dev.isolane.field.internal.Range;

/** A solid as unions and intersections of what lies behind sheets. Immutable. */
sealed interface Region permits Region.Verdict, JoinedRegion, FaceRegion, PartRegion {
    /** Where a tet lies. The first two also stand for all space and for none. */
    enum Verdict implements Region {
        INSIDE,
        OUTSIDE,

        /** It must be cut first. */
        OPEN;

        @Override
        public Region within(Range[] box) {
            return this;
        }

        @Override
        public Verdict judge(TetSides tet) {
            return this;
        }
    }

    /** Returns a region that is the same within a box, without the sheets that play no part there. */
    Region within(Range[] box);

    /** Tells where a tet lies. If that is open, it has {@linkplain TetSides#demands noted} the sheets that matter. */
    Verdict judge(TetSides tet);
}
