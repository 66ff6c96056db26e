package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CaseTable;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.Rim;
import dev.isolane.mesh.internal.surface.Rounds;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.Holders;
import dev.isolane.mesh.internal.surface.signs.LevelSamples;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.mesh.internal.surface.trilinear.AmbiguousCells;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Decides at which samples on the level the crossings merge into one node, for cells from the table of cubes. One thread's scratch.
 *
 * <p>The bits of the eight cells around a sample tell whether the surface stays a manifold that does not touch itself. No place is needed: three
 * nodes on a cube's edges are in line only if they share one edge, and a merge leaves at most two there.
 */
public final class SignMerger {
    private static final int CORNERS = 8;
    private static final int LAST_CORNER = CORNERS - 1;
    private static final int FACE_CORNERS = 4;

    /** The merged node, among the cells around it with the lowest one at index 0. */
    private static final int CENTRE = TileIndex.ofCorner(LAST_CORNER) + TileIndex.AT_SAMPLE;

    private final CellTriangles cell = new CellTriangles(CaseTable.of(Recipe.Method.MC));
    private final Holders lone = new Holders();
    private final LongArrayList pending = new LongArrayList();
    private final Rim rim = new Rim();
    private final Diagonals diagonals = new Diagonals();
    private boolean anyCrossing;
    private boolean anyFold;

    private SignMerger() {}

    /** Tells whether all crossings that lie at samples do so at marked ones, and in cells from the table of cubes. */
    public static boolean canDecide(SignTiles tiles, Recipe.Method method) {
        for (SignTile signs : tiles.all()) {
            boolean beyondTable = signs.onLevel != null
                    && (method == Recipe.Method.MT
                            || (method == Recipe.Method.MC33 && marksAmbiguousCell(signs, signs.onLevel)));
            if (beyondTable || signs.hasUnmarkedRoot) {
                return false;
            }
        }
        return true;
    }

    private static boolean marksAmbiguousCell(SignTile signs, long[] onLevel) {
        for (int k = 0; k < signs.tile.layers - 1; k++) {
            for (int j = 0; j < signs.tile.rows - 1; j++) {
                for (long cells = signs.tile.cellsWithAny(onLevel, j, k); cells != 0; cells &= cells - 1) {
                    int i = Long.numberOfTrailingZeros(cells);
                    if (AmbiguousCells.isAmbiguous(signs.tile.cornersIn(signs.inside, i, j, k))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Sets the {@link SignTile#merged} samples. */
    public static void merge(LevelSamples onLevel, Job job) {
        List<SignTile> marked = onLevel.marked();
        if (marked.isEmpty()) {
            return;
        }
        // Samples inside a tile touch only its own cells, so their merges can run in parallel.
        job.forEach(
                Job.UNREPORTED,
                marked.size(),
                SignMerger::new,
                (merger, index) -> merger.mergeWithin(marked.get(index), job));
        onLevel.onSeams().tryEach(job, () -> new SignMerger()::tryMerge);
    }

    private void mergeWithin(SignTile signs, Job job) {
        signs.prefetch();
        pending.clear();
        for (int position = 0; position < signs.marks.size(); position++) {
            if (!signs.isOnFace(signs.marks.getInt(position))) {
                pending.add(signs.marks.getInt(position));
            }
        }
        Rounds.tryEach(pending.toLongArray(), job, sample -> {
            lone.within(signs, (int) sample);
            return tryMerge(lone);
        });
    }

    /** Returns false if the crossings at the holders' sample cannot merge as things stand. */
    private boolean tryMerge(Holders holders) {
        int inside = 0;
        int onLevel = 0;
        int cells = 0;
        for (int holder = 0; holder < holders.count(); holder++) {
            SignTile signs = holders.tile(holder);
            inside |= Block.of(signs.inside, signs.tile, holders.sample(holder));
            onLevel |= Block.of(Objects.requireNonNull(signs.onLevel), signs.tile, holders.sample(holder));
            cells += signs.cellsAround(holders.sample(holder));
        }
        // The quick answer. Such signs make one sheet that never turns back, and merges cannot pinch or fold that.
        if (cells < CORNERS || !Block.isMonotone(inside)) {
            return tryByTriangles(holders);
        }
        // Between two samples on the level, the crossing is at the inside one.
        int acrossOwnCrossings = (inside & Block.CENTRE) != 0 ? ~inside : inside & ~onLevel;
        if ((acrossOwnCrossings & Block.NEIGHBOURS) != 0) {
            setMerged(holders);
        }
        return true;
    }

    private boolean tryByTriangles(Holders holders) {
        rim.clear();
        diagonals.clear();
        anyCrossing = false;
        anyFold = false;
        for (int holder = 0; holder < holders.count(); holder++) {
            addCellsAround(holders.tile(holder), holders.sample(holder));
        }
        if (!anyCrossing) {
            return true;
        }
        if (anyFold || diagonals.anyMeet() || !rim.isSound()) {
            return false;
        }
        setMerged(holders);
        return true;
    }

    private static void setMerged(Holders holders) {
        for (int holder = 0; holder < holders.count(); holder++) {
            SignTile signs = holders.tile(holder);
            signs.merged = signs.with(signs.merged, holders.sample(holder));
        }
    }

    private void addCellsAround(SignTile signs, int sample) {
        for (int corner = 0; corner < CORNERS; corner++) {
            if (!signs.hasCell(sample, corner)) {
                continue;
            }
            int index = sample - TileIndex.ofCorner(corner);
            cell.moveTo(signs, index, 1 << corner);
            long step = Triangle.step(TileIndex.ofCorner(LAST_CORNER - corner));
            anyCrossing |= addToRim(cell.contour(), step);
            if (cell.mergedCorners() >= FACE_CORNERS) {
                diagonals.add(cell.contour(), step);
            }
            for (int sides = signs.caps.sidesOfCell(index); sides != 0; sides &= sides - 1) {
                int side = Integer.numberOfTrailingZeros(sides);
                addToRim(cell.cap(side, false), step);
                anyFold |= cell.foldsOnto(side);
            }
        }
    }

    /** Tells whether any of the triangles has the merged node. */
    private boolean addToRim(long[] triangles, long step) {
        boolean any = false;
        for (long ofCell : triangles) {
            long triangle = ofCell + step;
            int first = Triangle.node(triangle, 0);
            int second = Triangle.node(triangle, 1);
            int third = Triangle.node(triangle, 2);
            if (first == CENTRE) {
                addOpposite(second, third);
            } else if (second == CENTRE) {
                addOpposite(third, first);
            } else if (third == CENTRE) {
                addOpposite(first, second);
            }
            any |= first == CENTRE || second == CENTRE || third == CENTRE;
        }
        return any;
    }

    private void addOpposite(int tail, int head) {
        if (tail == head) {
            return;
        }
        if (tail == CENTRE || head == CENTRE) {
            rim.addTip(tail == CENTRE ? head : tail);
        } else {
            rim.addSide(tail, head);
        }
    }
}
