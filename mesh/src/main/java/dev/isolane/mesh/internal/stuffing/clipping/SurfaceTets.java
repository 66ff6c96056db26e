package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.quality.Measure;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Decides which of the tets with all four corners on the surface are kept. */
final class SurfaceTets {
    private static final double LEAST_ANGLE = 15;
    private static final double GREATEST_ANGLE = 150;

    /** A snapped tet with fewer faces against the solid fills no crease, and tends to hang by an edge. */
    private static final int LEAST_FACES_HELD = 2;

    private final Background background;
    private final Snapping snapping;
    private final IntArrayList kept = new IntArrayList();
    private final IntSet keptSet = new IntOpenHashSet();
    private final IntSet corners = new IntOpenHashSet();

    SurfaceTets(Background background, Snapping snapping, IntArrayList tets) {
        this.background = background;
        this.snapping = snapping;
        IntArrayList held = new IntArrayList(tets);
        held.removeIf((int tet) -> !hasStayed(tet) && facesHeld(tet) < LEAST_FACES_HELD);
        double[] excess = excessAtCentres(held);
        for (int index = 0; index < held.size(); index++) {
            int tet = held.getInt(index);
            // A tet within a plateau on the level is not on the surface at all, and is as good as its background.
            boolean inPlateau = excess[index] == 0 && hasStayed(tet);
            if (inPlateau || (excess[index] <= 0 && hasGoodAngles(tet))) {
                keep(tet);
            }
        }
    }

    IntArrayList kept() {
        return kept;
    }

    boolean isKept(int tet) {
        return keptSet.contains(tet);
    }

    boolean hasKeptTetAt(int site) {
        return corners.contains(site);
    }

    private void keep(int tet) {
        kept.add(tet);
        keptSet.add(tet);
        for (int corner = 0; corner < 4; corner++) {
            corners.add(background.corner(tet, corner));
        }
    }

    private boolean hasStayed(int tet) {
        for (int corner = 0; corner < 4; corner++) {
            if (!snapping.hasStayed(background.corner(tet, corner))) {
                return false;
            }
        }
        return true;
    }

    private int facesHeld(int tet) {
        int held = 0;
        for (int face = 0; face < 4; face++) {
            held += isHeld(tet, face) ? 1 : 0;
        }
        return held;
    }

    private boolean isHeld(int tet, int face) {
        return background.side(tet, face) == Background.INNER
                ? background.signs()[background.opposite(tet, face)] == Sign.INSIDE
                : !snapping.hasLeftBoundary(tet, face);
    }

    private double[] excessAtCentres(IntArrayList tets) {
        Probe probe = background.probe();
        tets.forEach(tet -> probe.add(centre(tet, 0), centre(tet, 1), centre(tet, 2)));
        return probe.excess();
    }

    private double centre(int tet, int axis) {
        double centre = 0;
        for (int corner = 0; corner < 4; corner++) {
            centre += snapping.coordinate(background.corner(tet, corner), axis) / 4;
        }
        return centre;
    }

    private boolean hasGoodAngles(int tet) {
        double[] points = new double[3 * 4];
        for (int corner = 0; corner < 4; corner++) {
            Xyz.put(points, corner, background.toWorld(snapping.destination(background.corner(tet, corner))));
        }
        for (double angle : Measure.angles(ElementType.TET, points)) {
            if (angle < LEAST_ANGLE || angle > GREATEST_ANGLE) {
                return false;
            }
        }
        return true;
    }
}
