package dev.isolane.mesh.lod;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.field.internal.Trace;
import dev.isolane.mesh.internal.sampling.SignRows;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.lod.LevelField.Verdict;
import dev.isolane.simd.internal.KernelChoice;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one tile, each taken at the finest spacing of all blocks that touch it. One thread's scratch.
 *
 * <p>A seam is left out where intervals prove that none of the cells along it is cut.
 */
final class TileSamples {
    private static final int MOST_ROWS = (HalfSteps.TILE_CELLS + 1) * (HalfSteps.TILE_CELLS + 1);

    /** Rows as a {@link Tile} keeps them: the corners that are inside, and the cells that are cut within a seam. */
    final long[] inside = new long[MOST_ROWS];

    final long[] cutInSeams = new long[MOST_ROWS];

    private final KernelChoice choice;
    private final Block corners = new Block();
    private final Seam[] seams;
    private final Seam[] loaded = new Seam[BoxParts.COUNT];
    private int loadedCount;

    /** The values at the centres of the few cells that need one, and the tape of the tile that they come from. */
    private final Int2DoubleMap centres = new Int2DoubleOpenHashMap();

    private final Block centre = new Block();
    private @Nullable Tape tape;

    /** An evaluator remembers one tape's schedule, so the corners and each direction of seams have their own. */
    private final BlockEvaluator cornerEvaluator;

    private final BlockEvaluator[] seamEvaluators;

    TileSamples(KernelChoice choice) {
        this.choice = choice;
        seams = IntStream.range(0, BoxParts.COUNT)
                .mapToObj(part -> new Seam(part, choice))
                .toArray(Seam[]::new);
        cornerEvaluator = new BlockEvaluator(choice);
        seamEvaluators =
                Stream.generate(() -> new BlockEvaluator(choice)).limit(3).toArray(BlockEvaluator[]::new);
    }

    /** Samples a tile from its own level's field and the next finer one, or returns false if it has no surface. */
    boolean load(TilePlace place, LevelField own, LevelField finer) {
        loadSeams(place, own, finer);
        Trace trace = own.trace(0, place.cellsAt(BoxParts.INTERIOR));
        if (loadedCount == 0 && own.verdict(trace) != Verdict.UNDECIDED) {
            return false;
        }
        tape = trace.pruned();
        centres.clear();
        loadCorners(place, tape);
        Arrays.fill(cutInSeams, 0, place.tile.rows * place.tile.layers, 0);
        for (int seam = 0; seam < loadedCount; seam++) {
            loaded[seam].overwrite(corners);
            loaded[seam].markCutCells(place.tile, cutInSeams);
        }
        SignRows.findInside(corners, own.solid, choice, inside);
        return true;
    }

    private void loadSeams(TilePlace place, LevelField own, LevelField finer) {
        loadedCount = 0;
        for (int parts = BoxParts.withoutRims(place.seams); parts != 0; parts &= parts - 1) {
            Seam seam = seams[Integer.numberOfTrailingZeros(parts)];
            Trace trace = finer.trace(seam.rowAxis, place.cellsAt(seam.part));
            Verdict verdict = finer.verdict(trace);
            if (verdict == Verdict.UNDECIDED || verdict != own.verdict(own.trace(0, place.cellsAt(seam.part)))) {
                seam.load(place, finer.solid, trace.pruned(), seamEvaluators[seam.rowAxis]);
                loaded[loadedCount++] = seam;
            }
        }
    }

    private void loadCorners(TilePlace place, Tape tape) {
        corners.resize(place.tile.width, place.tile.rows, place.tile.layers);
        for (int axis = 0; axis < 3; axis++) {
            for (int index = 0; index < corners.count(axis); index++) {
                corners.coordinates(axis)[index] = place.planes[axis][2 * index];
            }
        }
        cornerEvaluator.evaluate(tape, corners);
    }

    /** Samples the centre of a cell, which is given by its low corner, and returns the value. */
    double takeCentre(TilePlace place, int corner) {
        int sample = corner + HalfSteps.ofPart(BoxParts.INTERIOR);
        centre.resize(1, 1, 1);
        for (int axis = 0; axis < 3; axis++) {
            centre.coordinates(axis)[0] = place.planes[axis][HalfSteps.along(sample, axis)];
        }
        cornerEvaluator.evaluate(Objects.requireNonNull(tape), centre);
        centres.put(sample, centre.value(0, 0, 0));
        return centre.value(0, 0, 0);
    }

    boolean hasSeams() {
        return loadedCount > 0;
    }

    /** Returns those {@link BoxParts} of a cell, given by its low corner and sides, that lie in a seam and are inside. */
    int insideInSeams(int corner, int cellSides) {
        int parts = 0;
        for (int seam = 0; seam < loadedCount; seam++) {
            if (loaded[seam].splitsCellsAt(cellSides)) {
                parts |= loaded[seam].insideOfCell(corner);
            }
        }
        return parts;
    }

    /** Returns how far a sample in {@link HalfSteps} lies outside the solid. */
    double excess(Solid solid, int sample) {
        if ((sample & HalfSteps.ODD) == 0) {
            return solid.excess(corners.value(
                    HalfSteps.along(sample, 0) >> 1, HalfSteps.along(sample, 1) >> 1, HalfSteps.along(sample, 2) >> 1));
        }
        if (HalfSteps.isCentre(sample)) {
            return solid.excess(centres.get(sample));
        }
        int seam = 0;
        while (!loaded[seam].holds(sample)) {
            seam++;
        }
        return solid.excess(loaded[seam].value(sample));
    }
}
