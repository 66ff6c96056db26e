package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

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

    /**
     * Returns the regions of a mesh as labels. Two elements are of one region if they are in the same element sets and
     * equal in each of the given labels. The regions are numbered from 0, in the order of their first elements.
     */
    public static Labels regionsOf(Mesh mesh, List<Labels> labels) {
        Labels regions = NONE;
        for (Labels own : labels) {
            regions = own.isEmpty() ? regions : regions.dividedBy(own);
        }
        return regions.dividedBySets(mesh.elementSets().values(), mesh.elementCount());
    }

    private Labels dividedBy(Labels other) {
        Labels numbers = numbered(other.values);
        if (numbers.isEmpty()) {
            return this;
        }
        long[] pairs = new long[other.values.length];
        Arrays.setAll(pairs, element -> valueOf(element) * pairs.length + numbers.values[element]);
        return numbered(pairs);
    }

    /** Visits only the members of each set, since a mesh of grains can have thousands of small ones. */
    Labels dividedBySets(Collection<int[]> sets, int count) {
        if (sets.isEmpty()) {
            return this;
        }
        long[] divided = isEmpty() ? new long[count] : values.clone();
        long firstUnused = divided.length;
        for (int[] members : sets) {
            Numbering parts = new Numbering();
            for (int member : members) {
                // A member that is listed again has its new label by then.
                if (divided[member] < firstUnused) {
                    divided[member] = firstUnused + parts.numberOf(divided[member]);
                }
            }
            firstUnused += parts.count();
        }
        return numbered(divided);
    }

    private static Labels numbered(long[] values) {
        Numbering numbering = new Numbering();
        long[] numbers = new long[values.length];
        Arrays.setAll(numbers, element -> numbering.numberOf(values[element]));
        return numbering.count() > 1 ? new Labels(numbers) : NONE;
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

    /** Numbers values from 0, in the order in which they are first seen. */
    private static final class Numbering {
        private final Long2IntMap numbers = new Long2IntOpenHashMap();

        int numberOf(long value) {
            return numbers.computeIfAbsent(value, unseen -> numbers.size());
        }

        int count() {
            return numbers.size();
        }
    }
}
