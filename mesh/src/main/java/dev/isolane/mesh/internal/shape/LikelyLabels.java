package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import it.unimi.dsi.fastutil.doubles.DoubleSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells element data that name materials from measurements and running numbers, by how few values they take. */
public final class LikelyLabels {
    private static final int FEW_VALUES = 8;
    /** More than any one element is split into, so that the numbers of parents are no labels. */
    private static final int ELEMENTS_PER_VALUE = 64;

    private static final double MOST_CHANGING = 0.1;

    private LikelyLabels() {}

    /** Returns a mesh's regions by its element sets and the named element data, or the likely ones for null. */
    public static Labels regionsOf(Mesh mesh, @Nullable List<String> chosen) {
        List<String> names = chosen == null ? of(mesh) : chosen;
        return Labels.regionsOf(
                mesh, names.stream().map(name -> Labels.of(mesh, name)).toList());
    }

    /** Leaves out the data that are speckled, as grey values and colours are, and whose outlines would be everywhere. */
    public static List<String> ofSurface(Mesh triangles, Job job) {
        return of(triangles).stream()
                .filter(name -> name.equals("label") || !isSpeckled(triangles, Labels.of(triangles, name), job))
                .toList();
    }

    private static boolean isSpeckled(Mesh triangles, Labels labels, Job job) {
        Sides sides = triangles.topology(job.execution()).sides();
        long changes = 0;
        for (int triangle = 0; triangle < triangles.elementCount(); triangle++) {
            for (int side = 0; side < 3; side++) {
                int other = sides.neighbour(triangle, side);
                changes += other != Sides.NONE && labels.differ(triangle, other) ? 1 : 0;
            }
        }
        return changes > MOST_CHANGING * 3 * triangles.elementCount();
    }

    private static List<String> of(Mesh mesh) {
        return mesh.elementData().entrySet().stream()
                .filter(data -> data.getValue().components() == 1)
                .filter(data -> data.getKey().equals("label") || hasFewValues(data.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean hasFewValues(DataArray data) {
        double[] values = data.doubles();
        boolean whole = data.isInteger() || Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        int most = whole ? Math.max(FEW_VALUES, data.rows() / ELEMENTS_PER_VALUE) : FEW_VALUES;
        DoubleSet seen = new DoubleOpenHashSet();
        for (int row = 0; row < values.length && seen.size() <= most; row++) {
            seen.add(values[row]);
        }
        return seen.size() <= most;
    }
}
