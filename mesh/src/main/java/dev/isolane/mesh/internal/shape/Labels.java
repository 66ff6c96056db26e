package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import java.util.Arrays;

/** Tells which elements are of different materials. */
public final class Labels {
    /** All elements are of one material. */
    public static final Labels NONE = new Labels(new long[0]);

    private final long[] values;

    private Labels(long[] values) {
        this.values = values;
    }

    /** Takes one label for each element, without a copy. */
    public static Labels of(Mesh mesh, long[] values) {
        if (values.length != mesh.elementCount()) {
            throw new BadInputException(
                    "there are " + values.length + " labels for " + mesh.elementCount() + " elements");
        }
        return new Labels(values);
    }

    /** Takes the labels from element data with one component, of integers or of doubles. */
    public static Labels of(Mesh mesh, String name) {
        DataArray data = mesh.elementData().get(name);
        if (data == null) {
            throw new BadInputException("the mesh has no element data '" + name + "' to take labels from; it has "
                    + (mesh.elementData().isEmpty()
                            ? "none"
                            : mesh.elementData().keySet()));
        }
        if (data.components() != 1) {
            throw new BadInputException(
                    "element data '" + name + "' has " + data.components() + " components, but labels have one");
        }
        if (data.isInteger()) {
            return new Labels(data.longs());
        }
        // Adding zero makes -0 and +0 one label.
        return new Labels(Arrays.stream(data.doubles())
                .mapToLong(value -> Double.doubleToLongBits(value + 0.0))
                .toArray());
    }

    /** Returns a number that is equal for just the elements with equal labels. */
    public long valueOf(int element) {
        return isEmpty() ? 0 : values[element];
    }

    boolean isEmpty() {
        return values.length == 0;
    }

    public boolean differ(int element, int otherElement) {
        return !isEmpty() && values[element] != values[otherElement];
    }
}
