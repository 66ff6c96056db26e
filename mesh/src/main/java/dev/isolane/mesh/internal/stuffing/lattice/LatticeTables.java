package dev.isolane.mesh.internal.stuffing.lattice;

import dev.isolane.mesh.internal.stuffing.clipping.Star;
import dev.isolane.mesh.internal.stuffing.clipping.Stencil;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice.Point;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The neighbourhoods of a lattice in terms of {@link Sites}. Thread-safe. */
public final class LatticeTables {
    /** A site's planes have a bit for each side of the bounds on which it lies. */
    static final int SIDES = 6;

    /** A cell's side in the units of {@link TetKind#centroid}. */
    private static final int EIGHTHS = 8;

    private static final int LONGEST_STEP = Sites.at(Sites.row(1, 1) + 1, 1);
    private static final int CELLS_AROUND = 27;

    private static final LatticeTables BODY_CENTRED = new LatticeTables(Lattice.BODY_CENTRED, false);
    private static final LatticeTables BODY_CENTRED_MIRRORED = new LatticeTables(Lattice.BODY_CENTRED, true);
    private static final LatticeTables CUBIC = new LatticeTables(Lattice.CUBIC, false);
    private static final LatticeTables CUBIC_MIRRORED = new LatticeTables(Lattice.CUBIC, true);

    public final TetKind[] kinds;

    /** For each kind and axis, the first cell that has such a tet: -1 for the half tets on a low bound, or 0. */
    public final int[][] firstCells;

    /** For each kind and face, the step from the tet to its neighbour, and from its anchor to the opposite site. */
    public final int[][] neighbourSteps;

    public final int[][] oppositeSteps;

    /** For each kind, the {@link #nodeBit} of each point of a {@link Stencil} at its inner corner. */
    public final int[][] pointBits;

    /** The steps from a corner to those of its cells that it has no edge to. A lattice with centres needs none. */
    public final int[] sightSteps;

    private final byte[] bitOfStep = new byte[2 * LONGEST_STEP + 1];

    /** Made when first needed. Threads that race make equal ones, whose fields are final. */
    private final @Nullable Star[] stars = new Star[2 << SIDES];

    private LatticeTables(Lattice lattice, boolean mirrored) {
        kinds = lattice.tets().stream()
                .map(corners -> new TetKind(lattice, corners, mirrored))
                .toArray(TetKind[]::new);
        firstCells = new int[kinds.length][3];
        neighbourSteps = new int[kinds.length][4];
        oppositeSteps = new int[kinds.length][4];
        for (int kind = 0; kind < kinds.length; kind++) {
            for (int axis = 0; axis < 3; axis++) {
                firstCells[kind][axis] = kinds[kind].centroid(axis) == EIGHTHS ? -1 : 0;
            }
            findNeighbours(kind);
        }
        int[] steps = IntStream.concat(Arrays.stream(star(0, 0).steps), Arrays.stream(star(1, 0).steps))
                .distinct()
                .sorted()
                .toArray();
        for (int index = 0; index < steps.length; index++) {
            bitOfStep[LONGEST_STEP + steps[index]] = (byte) (index + 1);
        }
        sightSteps = IntStream.range(0, lattice.hasCentres() ? 0 : CELLS_AROUND)
                .map(LatticeTables::stepToCell)
                .filter(step -> step != 0 && indexOf(step, steps) < 0)
                .toArray();
        pointBits = new int[kinds.length][4 * 4];
        for (int kind = 0; kind < kinds.length; kind++) {
            int[] corners = kinds[kind].steps;
            Arrays.setAll(
                    pointBits[kind], point -> nodeBit(corners[Stencil.outer(point)] - corners[Stencil.inner(point)]));
        }
    }

    public static LatticeTables of(Lattice lattice, boolean mirrored) {
        return switch (lattice) {
            case BODY_CENTRED -> mirrored ? BODY_CENTRED_MIRRORED : BODY_CENTRED;
            case CUBIC -> mirrored ? CUBIC_MIRRORED : CUBIC;
        };
    }

    private void findNeighbours(int kind) {
        int[] own = kinds[kind].steps;
        for (int cell = 0; cell < CELLS_AROUND; cell++) {
            int anchor = stepToCell(cell);
            for (int other = 0; other < kinds.length; other++) {
                int shared = 0;
                int opposite = 0;
                for (int step : kinds[other].steps) {
                    int corner = indexOf(anchor + step, own);
                    shared |= corner < 0 ? 0 : 1 << corner;
                    opposite = corner < 0 ? anchor + step : opposite;
                }
                if (Integer.bitCount(shared) == 3) {
                    int face = Integer.numberOfTrailingZeros(~shared);
                    neighbourSteps[kind][face] = anchor * Star.TETS_PER_SITE + other - kind;
                    oppositeSteps[kind][face] = opposite;
                }
            }
        }
    }

    private static int stepToCell(int cell) {
        return Sites.at(Sites.row(cell / 3 % 3 - 1, cell / 9 - 1), cell % 3 - 1);
    }

    private static int indexOf(int step, int[] steps) {
        for (int index = 0; index < steps.length; index++) {
            if (steps[index] == step) {
                return index;
            }
        }
        return -1;
    }

    /** A site numbers its own node first, and then those on its edges. Returns a node's bit in a mask of them. */
    public int nodeBit(int step) {
        return 1 << bitOfStep[LONGEST_STEP + step];
    }

    /** Returns the star of a corner (0) or a centre (1) on some planes of the bounds. */
    public Star star(int centre, int planes) {
        int pattern = 2 * planes + centre;
        Star star = stars[pattern];
        if (star == null) {
            star = buildStar(centre, planes).build(pattern);
            stars[pattern] = star;
        }
        return star;
    }

    private Star.Builder buildStar(int centre, int planes) {
        int site = centre * Sites.CENTRE;
        Star.Builder star = new Star.Builder(site);
        for (int kind = 0; kind < kinds.length; kind++) {
            for (int own = 0; own < 4; own++) {
                Point point = kinds[kind].points.get(own);
                if (point.isCentre() == (centre == 1) && isWithin(planes, kinds[kind], point)) {
                    int anchor = site - kinds[kind].steps[own];
                    star.add(
                            anchor * Star.TETS_PER_SITE + kind,
                            Arrays.stream(kinds[kind].steps)
                                    .map(step -> anchor + step)
                                    .toArray(),
                            own);
                }
            }
        }
        return star;
    }

    /** A tet exists if its centroid is within the bounds, taking a centre on them to be half a cell beyond. */
    private static boolean isWithin(int planes, TetKind kind, Point point) {
        for (int side = 0; side < SIDES; side++) {
            int offset = kind.centroid(side / 2) - point.get(side / 2) * EIGHTHS / 2;
            int inwards = side % 2 == 0 ? offset : -offset;
            if ((planes >> side & 1) != 0 && inwards < (point.isCentre() ? EIGHTHS / 2 : 0)) {
                return false;
            }
        }
        return true;
    }
}
