package dev.isolane.mesh.lod;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.SignRows;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.simd.internal.KernelChoice;

/**
 * The samples of a face, an edge or a corner of a tile, taken as the finer block there takes them. They are kept as rows
 * of columns, so an edge is one row. One thread's scratch.
 */
final class Seam {
    final int part;

    /** The axis along the rows, the one from row to row, and the one across the seam. */
    final int rowAxis;

    private final int columnAxis;
    private final int normalAxis;
    private final int sides;
    private final KernelChoice choice;
    private final Block values = new Block();

    /** The samples of each row that are inside: all but the last, and all but the first. */
    private final long[] starts = new long[HalfSteps.SIDE];

    private final long[] ends = new long[HalfSteps.SIDE];

    /** The seam's lowest sample in {@link HalfSteps}, and the bits that all of its samples share with that. */
    private int first;

    private final int fixedBits;

    /** Where, among the {@link BoxParts} of a cell, the seam's lowest sample lies. */
    private final int firstInCell;

    Seam(int part, KernelChoice choice) {
        this.part = part;
        this.choice = choice;
        sides = BoxParts.sides(part);
        int along = 0;
        int fixed = 0;
        int lowest = 0;
        for (int axis = 0; axis < 3; axis++) {
            along = extendsAlong(axis) && !extendsAlong((axis + 2) % 3) ? axis : along;
            fixed |= extendsAlong(axis) ? 0 : 0xFF << (axis * Byte.SIZE);
            lowest += extendsAlong(axis) ? 0 : BoxParts.place(part, axis) * BoxParts.step(axis);
        }
        rowAxis = along;
        columnAxis = (along + 1) % 3;
        normalAxis = (along + 2) % 3;
        fixedBits = fixed;
        firstInCell = lowest;
    }

    private boolean extendsAlong(int axis) {
        return BoxParts.place(part, axis) == BoxParts.MIDDLE;
    }

    /** Takes the samples, with a tape whose first input runs along the rows. */
    void load(TilePlace place, Solid solid, Tape tape, BlockEvaluator evaluator) {
        first = HalfSteps.of(firstStep(place, 0), firstStep(place, 1), firstStep(place, 2));
        values.resize(sampleCount(place, rowAxis), sampleCount(place, columnAxis), 1);
        for (int input = 0; input < 3; input++) {
            int axis = (rowAxis + input) % 3;
            System.arraycopy(
                    place.planes[axis],
                    HalfSteps.along(first, axis),
                    values.coordinates(input),
                    0,
                    values.count(input));
        }
        evaluator.evaluate(tape, values);
        findSigns(solid);
    }

    private int firstStep(TilePlace place, int axis) {
        return BoxParts.place(part, axis) == BoxParts.HIGH ? 2 * place.cells(axis) : 0;
    }

    private int sampleCount(TilePlace place, int axis) {
        return extendsAlong(axis) ? 2 * place.cells(axis) + 1 : 1;
    }

    private void findSigns(Solid solid) {
        int last = values.count(0) - 1;
        SignRows.findInside(values, solid, choice, starts);
        for (int row = 0; row < values.count(1) && last > 0; row++) {
            long lastInside = solid.excess(values.value(last, row, 0)) <= 0 ? 1 : 0;
            starts[row] &= -1L >>> (Long.SIZE - last);
            ends[row] = (starts[row] >>> 1) | (lastInside << (last - 1));
        }
    }

    /** Replaces the tile's own values at the corners of its cells in this seam. */
    void overwrite(Block corners) {
        int origin = inLayer(corners, first);
        int columnStep = inLayer(corners, 2 << (rowAxis * Byte.SIZE));
        int rowStep = inLayer(corners, 2 << (columnAxis * Byte.SIZE));
        int layersPerColumn = rowAxis == 2 ? 1 : 0;
        int layersPerRow = columnAxis == 2 ? 1 : 0;
        double[] fine = values.layer(0);
        for (int row = 0; 2 * row < values.count(1); row++) {
            int layer = HalfSteps.along(first, 2) / 2 + row * layersPerRow;
            int from = 2 * row * values.stride();
            for (int column = 0; 2 * column < values.count(0); column++) {
                corners.layer(layer + column * layersPerColumn)[origin + row * rowStep + column * columnStep] =
                        fine[from + 2 * column];
            }
        }
    }

    private static int inLayer(Block corners, int sample) {
        return HalfSteps.along(sample, 1) / 2 * corners.stride() + HalfSteps.along(sample, 0) / 2;
    }

    /** Adds the cells in whose side of the seam the sign changes, which may be between their corners. */
    void markCutCells(Tile tile, long[] cells) {
        if (!extendsAlong(rowAxis)) {
            return;
        }
        int rowsPerCell = extendsAlong(columnAxis) ? 3 : 1;
        int[] cell = new int[3];
        cell[normalAxis] = Math.max(0, HalfSteps.along(first, normalAxis) / 2 - 1);
        for (int row = 0; row + rowsPerCell <= values.count(1); row += 2) {
            cell[columnAxis] = row / 2 + Math.max(0, HalfSteps.along(first, columnAxis) / 2 - 1);
            long changes = 0;
            for (int next = row; next < row + rowsPerCell; next++) {
                changes |= (starts[next] ^ ends[next]) | (starts[next] ^ starts[row]);
            }
            for (; changes != 0; changes &= changes - 1) {
                cell[rowAxis] = Long.numberOfTrailingZeros(changes) / 2;
                cells[tile.row(cell[1], cell[2])] |= 1L << cell[0];
            }
        }
    }

    /** Tells whether a cell that lies at these sides of the tile has samples in this seam between its corners. */
    boolean splitsCellsAt(int cellSides) {
        return (sides & ~cellSides) == 0 && extendsAlong(rowAxis);
    }

    /** Returns the {@link BoxParts} of a cell, given by its low corner, that lie in this seam and in the solid. */
    int insideOfCell(int corner) {
        int column = HalfSteps.along(corner, rowAxis);
        int columnStep = BoxParts.step(rowAxis);
        if (!extendsAlong(columnAxis)) {
            return threeSigns(0, column, columnStep) << firstInCell;
        }
        int row = HalfSteps.along(corner, columnAxis);
        int rowStep = BoxParts.step(columnAxis);
        int signs = threeSigns(row, column, columnStep)
                | (threeSigns(row + 1, column, columnStep) << rowStep)
                | (threeSigns(row + 2, column, columnStep) << (2 * rowStep));
        return signs << firstInCell;
    }

    private int threeSigns(int row, int column, int step) {
        int later = (int) (ends[row] >>> column);
        return (int) (starts[row] >>> column & 1) | ((later & 1) << step) | ((later >> 1 & 1) << (2 * step));
    }

    boolean holds(int sample) {
        return (sample & fixedBits) == first;
    }

    double value(int sample) {
        return values.value(HalfSteps.along(sample - first, rowAxis), HalfSteps.along(sample - first, columnAxis), 0);
    }
}
