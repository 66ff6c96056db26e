package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order for the free nodes that lets threads and lanes work at once, and follows from the connectivity alone.
 *
 * <p>Nodes are mates if they share an element. A block has no mate in another block of its colour, so threads take
 * those in any order. Within a block, a node has no mate in its own group, so a group moves as one batch.
 *
 * <p>Blocks are runs of consecutive nodes, since reading memory in order nearly halves the time of a sweep. Where the
 * numbering is so scattered that few runs could share a colour, the nodes themselves are coloured instead.
 */
final class Colouring {
    private static final int BLOCK_NODES = 512;
    private static final int MOST_COLOURS_OF_RUNS = 24;
    private static final int NONE = -1;

    private final Body body;
    private final boolean simplices;
    private final Job job;
    // For each node that has been placed: its block, and its group in that.
    private final int[] blockOf;
    private final int[] groupOf;
    private final IntArrayList colourOfBlock = new IntArrayList();
    // For each colour, the last block that had a mate in it; for each group, the last node that had.
    private final int[] colourTakenFor = new int[MOST_COLOURS_OF_RUNS + 1];
    private int[] groupTakenFor = IntArrays.EMPTY_ARRAY;

    /** The nodes of a block, group by group. */
    record NodeBlock(int[]... groups) {}

    private Colouring(Body body, Job job) {
        this.body = body;
        this.simplices = List.of(ElementType.TRIANGLE, ElementType.TET)
                .containsAll(body.mesh().types());
        this.job = job;
        this.blockOf = new int[body.mesh().nodeCount()];
        this.groupOf = new int[blockOf.length];
        Arrays.fill(blockOf, NONE);
        Arrays.fill(colourTakenFor, NONE);
    }

    /** Returns the blocks of each colour. */
    static List<List<NodeBlock>> of(Body body, int[] freeNodes, Job job) {
        Colouring colouring = new Colouring(body, job);
        List<List<NodeBlock>> colours = new ArrayList<>();
        for (int[] run : runsOf(freeNodes)) {
            NodeBlock block = new NodeBlock(colouring.addBlock(run));
            int colour = colouring.colourLastBlock();
            if (colour == MOST_COLOURS_OF_RUNS) {
                return ofScattered(body, freeNodes, job);
            }
            if (colour == colours.size()) {
                colours.add(new ArrayList<>());
            }
            colours.get(colour).add(block);
        }
        return colours;
    }

    private static List<List<NodeBlock>> ofScattered(Body body, int[] freeNodes, Job job) {
        return Arrays.stream(new Colouring(body, job).addBlock(freeNodes))
                .map(group ->
                        runsOf(group).stream().map(run -> new NodeBlock(run)).toList())
                .toList();
    }

    private static List<int[]> runsOf(int[] nodes) {
        return IntStream.iterate(0, from -> from < nodes.length, from -> from + BLOCK_NODES)
                .mapToObj(from -> Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + BLOCK_NODES)))
                .toList();
    }

    /** Puts each node in turn into the first group that has none of its mates, and returns the groups. */
    private int[][] addBlock(int[] nodes) {
        int block = colourOfBlock.size();
        List<IntArrayList> groups = new ArrayList<>();
        for (int index = 0; index < nodes.length; index++) {
            job.poll(LaplacianRun.STAGE, index);
            int node = nodes[index];
            noteMates(node, block);
            int group = firstNotTaken(groupTakenFor, groups.size(), node);
            if (group == groups.size()) {
                groups.add(new IntArrayList());
                groupTakenFor = IntArrays.grow(groupTakenFor, groups.size());
            }
            groups.get(group).add(node);
            groupOf[node] = group;
            blockOf[node] = block;
        }
        return groups.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    private int colourLastBlock() {
        int colour = firstNotTaken(colourTakenFor, MOST_COLOURS_OF_RUNS, colourOfBlock.size());
        colourOfBlock.add(colour);
        return colour;
    }

    private void noteMates(int node, int block) {
        if (simplices) {
            // All nodes of a triangle or a tet are joined by edges, and this list has no repeats.
            Adjacency neighbours = body.nodeNeighbours();
            note(neighbours.items(), neighbours.start(node), neighbours.end(node), node, block);
            return;
        }
        Mesh mesh = body.mesh();
        Adjacency nodeElements = body.nodeElements();
        for (int index = nodeElements.start(node); index < nodeElements.end(node); index++) {
            int element = nodeElements.item(index);
            note(mesh.connectivity(), mesh.offset(element), mesh.offset(element + 1), node, block);
        }
    }

    private void note(int[] mates, int from, int to, int node, int block) {
        for (int index = from; index < to; index++) {
            int mate = mates[index];
            if (blockOf[mate] == block) {
                groupTakenFor[groupOf[mate]] = node;
            } else if (blockOf[mate] != NONE) {
                colourTakenFor[colourOfBlock.getInt(blockOf[mate])] = block;
            }
        }
    }

    private static int firstNotTaken(int[] takenFor, int count, int taker) {
        int first = 0;
        while (first < count && takenFor[first] == taker) {
            first++;
        }
        return first;
    }
}
