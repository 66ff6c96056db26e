package dev.isolane.mesh.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.smooth.Colouring.NodeBlock;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColouringTest {
    /** When a node moves. */
    private record Turn(int colour, int block, int group) {
        boolean mayCoincideWith(Turn other) {
            return colour == other.colour && (block != other.block || group == other.group);
        }
    }

    @Test
    void nodesOfOneElementNeverMoveAtOnceAndThreadsHaveWorkInAnyNumbering() {
        Mesh hexes = SampleMeshes.hexBlock(26);
        for (Mesh mesh : List.of(hexes, SampleMeshes.renumbered(hexes, 1), RoughMeshes.tetBlock(20))) {
            int[] free = IntStream.range(0, mesh.nodeCount())
                    .filter(node -> node % 11 > 0)
                    .toArray();
            List<List<NodeBlock>> colours = colour(mesh, free);
            assertThat(colours.get(0)).hasSizeGreaterThan(2);
            Turn[] turns = turnsOfNodes(mesh, colours);
            assertThat(IntStream.range(0, turns.length)
                            .filter(node -> turns[node] != null)
                            .toArray())
                    .isEqualTo(free);
            assertThat(IntStream.range(0, mesh.elementCount())).noneMatch(element -> hasConflict(mesh, element, turns));
        }
    }

    private static List<List<NodeBlock>> colour(Mesh mesh, int[] free) {
        Body body =
                new Body(mesh, mesh.topology().nodeElements(), mesh.topology().nodeNeighbours(), element -> element);
        try (Job job = Job.start(Execution.onThreads(1))) {
            return Colouring.of(body, free, job);
        }
    }

    private static Turn[] turnsOfNodes(Mesh mesh, List<List<NodeBlock>> colours) {
        Turn[] turns = new Turn[mesh.nodeCount()];
        for (int colour = 0; colour < colours.size(); colour++) {
            for (int block = 0; block < colours.get(colour).size(); block++) {
                int[][] groups = colours.get(colour).get(block).groups();
                for (int group = 0; group < groups.length; group++) {
                    for (int node : groups[group]) {
                        turns[node] = new Turn(colour, block, group);
                    }
                }
            }
        }
        return turns;
    }

    private static boolean hasConflict(Mesh mesh, int element, Turn[] turns) {
        List<Turn> earlier = new ArrayList<>();
        for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
            Turn turn = turns[mesh.node(element, position)];
            if (turn != null) {
                if (earlier.stream().anyMatch(turn::mayCoincideWith)) {
                    return true;
                }
                earlier.add(turn);
            }
        }
        return false;
    }
}
