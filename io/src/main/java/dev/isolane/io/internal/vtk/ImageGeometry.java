package dev.isolane.io.internal.vtk;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.Voxels;
import dev.isolane.io.internal.Writing;
import java.util.List;

/** Where the points of a VTK image lie, as both its formats give it. */
final class ImageGeometry {
    long[] firstIndex = {0, 0, 0};
    long[] pointCounts = {0, 0, 0};
    double[] origin = {0, 0, 0};
    double[] spacing = {1, 1, 1};

    /** A matrix, row by row, whose columns are the directions of the axes. */
    double[] direction = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    /** Returns the grid of the points, or that of the cells' centres. */
    Grid grid(boolean ofCells, Input input) {
        int[] nodes = new int[3];
        Vec3[] steps = new Vec3[3];
        Vec3 first = new Vec3(origin[0], origin[1], origin[2]);
        for (int axis = 0; axis < 3; axis++) {
            boolean centred = ofCells && pointCounts[axis] > 1;
            double length = spacing[axis] == 0 && pointCounts[axis] == 1 ? 1 : spacing[axis];
            nodes[axis] = Voxels.axisSize(input, pointCounts[axis] - (centred ? 1 : 0));
            steps[axis] = new Vec3(direction[axis], direction[3 + axis], direction[6 + axis]).times(length);
            first = first.plus(steps[axis].times((double) firstIndex[axis] + (centred ? 0.5 : 0)));
        }
        return Grid.of(nodes[0], nodes[1], nodes[2], new Frame(first, steps[0], steps[1], steps[2]));
    }

    static void warnOfChoice(Reading reading, String chosen, List<String> all) {
        if (all.size() > 1) {
            reading.warn("the array " + Input.quoted(chosen) + " is read, out of " + Writing.listed(all));
        }
    }
}
