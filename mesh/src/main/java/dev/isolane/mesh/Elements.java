package dev.isolane.mesh;

import dev.isolane.run.BadInputException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The connectivity of a mesh. A mesh of one type stores no type or offset for each element. */
final class Elements {
    private static final ElementType[] TYPES = ElementType.values();

    final int[] nodes;
    final int count;
    final Set<ElementType> typesPresent;
    final Topology.Parts topology = new Topology.Parts();
    private final ElementType firstType;
    private final boolean uniform;
    private final byte[] types;
    private final int[] offsets;

    private Elements(int[] nodes, ElementType type) {
        this.nodes = nodes;
        this.count = nodes.length / type.nodeCount();
        this.typesPresent =
                Collections.unmodifiableSet(count == 0 ? EnumSet.noneOf(ElementType.class) : EnumSet.of(type));
        this.firstType = type;
        this.uniform = true;
        this.types = new byte[0];
        this.offsets = new int[0];
    }

    @SuppressWarnings("EnumOrdinal") // The codes never leave this object.
    private Elements(int[] nodes, ElementType[] mixed, Set<ElementType> typesPresent) {
        this.nodes = nodes;
        this.count = mixed.length;
        this.typesPresent = Collections.unmodifiableSet(typesPresent);
        this.firstType = mixed[0];
        this.uniform = false;
        this.types = new byte[count];
        this.offsets = new int[count + 1];
        for (int element = 0; element < count; element++) {
            types[element] = (byte) mixed[element].ordinal();
            offsets[element + 1] = offsets[element] + mixed[element].nodeCount();
        }
    }

    static Elements of(ElementType type, int[] nodes) {
        if (nodes.length % type.nodeCount() != 0) {
            throw new BadInputException(nodes.length + " node numbers do not make whole elements of type " + type);
        }
        return new Elements(nodes, type);
    }

    static Elements of(ElementType[] types, int[] nodes) {
        Set<ElementType> present = EnumSet.noneOf(ElementType.class);
        long needed = 0;
        for (ElementType type : types) {
            present.add(type);
            needed += type.nodeCount();
        }
        if (needed != nodes.length) {
            throw new BadInputException("the element types need " + needed + " node numbers, not " + nodes.length);
        }
        if (present.size() > 1) {
            return new Elements(nodes, types, present);
        }
        return new Elements(nodes, types.length == 0 ? ElementType.TRIANGLE : types[0]);
    }

    ElementType type(int element) {
        return uniform ? firstType : TYPES[types[element]];
    }

    int offset(int element) {
        return uniform ? element * firstType.nodeCount() : offsets[element];
    }

    Elements requireNodesBelow(int nodeCount) {
        for (int index = 0; index < nodes.length; index++) {
            if (nodes[index] < 0 || nodes[index] >= nodeCount) {
                throw new BadInputException("element " + elementAt(index) + " uses node " + nodes[index]
                        + ", but the mesh has " + nodeCount + " nodes");
            }
        }
        return this;
    }

    private int elementAt(int index) {
        int element = 0;
        while (offset(element + 1) <= index) {
            element++;
        }
        return element;
    }
}
