package dev.isolane.io.internal.inp;

import dev.isolane.field.Vec3;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.TagIndex;
import dev.isolane.mesh.ElementType;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** Nodes, elements and sets as the file defines them, by labels that are looked up when the part is placed. */
final class Part {
    final IntArrayList nodeLabels = new IntArrayList();
    final DoubleArrayList coordinates = new DoubleArrayList();
    final List<ElementBlock> elementBlocks = new ArrayList<>();
    final List<SetBlock> setBlocks = new ArrayList<>();

    /** The labels of elements that have no shape, such as springs. */
    final IntArrayList droppedLabels = new IntArrayList();

    private final TagIndex seenNodes = new TagIndex();

    /**
     * Elements of one type from one file.
     *
     * @param rows each element's label, and then those of its nodes
     * @param positions where each element ends in the file
     */
    record ElementBlock(Input input, ElementType type, IntArrayList rows, LongArrayList positions) {}

    enum SetKind {
        NODES,
        ELEMENTS,
        SURFACE
    }

    /** Members for a set: labels that came with their definitions, and lines that are still to be looked up. */
    record SetBlock(SetKind kind, String name, Line keyword, IntArrayList labels, List<Line> lines) {}

    void addNode(Line line, Vec3 point) {
        int label = line.label(0);
        if (!seenNodes.add(label, nodeLabels.size())) {
            throw line.error("node " + label + " is defined twice");
        }
        nodeLabels.add(label);
        coordinates.add(point.x());
        coordinates.add(point.y());
        coordinates.add(point.z());
    }

    void addElement(Line last, ElementType type, IntArrayList row) {
        ElementBlock block = elementBlocks.isEmpty() ? null : elementBlocks.get(elementBlocks.size() - 1);
        if (block == null || block.type() != type || !block.input().equals(last.input())) {
            block = new ElementBlock(last.input(), type, new IntArrayList(), new LongArrayList());
            elementBlocks.add(block);
        }
        block.rows().addElements(block.rows().size(), row.elements(), 0, 1 + type.nodeCount());
        block.positions().add(last.position());
    }

    SetBlock addSet(SetKind kind, String name, Line keyword) {
        SetBlock block = new SetBlock(kind, name, keyword, new IntArrayList(), new ArrayList<>());
        setBlocks.add(block);
        return block;
    }
}
