package dev.isolane.mesh.internal.improvement;

import java.util.List;

/**
 * The stages of an improvement, in their order. All bad tets get single operations that hardly touch the shape. The worse
 * those that remain, the more work they get and the further the skin may give way.
 */
enum Stage {
    /** Every tet that misses the goal. */
    ALL(90, Give.LEAST),

    /** From here on, detours are tried too. */
    POOR(26, Give.LITTLE),

    BAD(20, Give.SOME),

    /** From here on, nodes may leave their surface. */
    STUBBORN(19, Give.SOME),

    WORST(16, Give.MOST),

    /** Takes the place of {@link #POOR} in a fitted mesh, whose thin walls have many tets between the two. */
    FAIR(24, Give.LITTLE);

    /** The stages of a mesh that must keep its size. */
    static final List<Stage> WITH_DETOURS = List.of(POOR, BAD, STUBBORN, WORST);

    /** How far one step may shift the skin, as a share of its {@linkplain LocalSizes local size}. */
    enum Give {
        LEAST(0.04, 0.12, 0.03, 0.01),
        LITTLE(0.04, 0.2, 0.05, 0.03),
        SOME(0.12, 0.35, 0.07, 0.05),
        MOST(0.3, 0.6, 0.09, 0.05);

        /** For a skin that is known only by its facets. */
        final double ofFacets;

        /** For one on a field, which holds the nodes in any case. */
        final double onField;

        /** For one on sheets, as a share of a cell. */
        final double onSheets;

        private final double ofVolume;

        Give(double ofFacets, double onField, double onSheets, double ofVolume) {
            this.onSheets = onSheets;
            this.ofVolume = ofVolume;
            this.ofFacets = ofFacets;
            this.onField = onField;
        }

        /** Returns how much all steps together may change a small piece's volume. On a field, many make it truer. */
        double ofVolume(boolean hasField) {
            return hasField ? 2 * ofVolume : ofVolume;
        }
    }

    /** The stage works on the tets that are worse than this. */
    final double degrees;

    final double sharpness;

    final Give give;

    Stage(double degrees, Give give) {
        this.sharpness = Gauge.sharpnessOf(degrees);
        this.degrees = degrees;
        this.give = give;
    }

    /** Returns the share of the stages that come before this one. */
    @SuppressWarnings("EnumOrdinal") // The constants stand in their order.
    double share() {
        return Math.min(1, ordinal() / (1.0 + WITH_DETOURS.size()));
    }

    @SuppressWarnings("EnumOrdinal") // Any distinct bits would do.
    byte bit() {
        return (byte) (1 << ordinal());
    }

    boolean takesDetours() {
        return this != ALL;
    }

    boolean loosens() {
        return this == STUBBORN || this == WORST;
    }
}
