package dev.isolane.mesh.internal.stuffing.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.mesh.tet.RandomSolids;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoxTetsTest {
    private static final int CELLS = 9;

    @ParameterizedTest
    @EnumSource
    void boxesWeldedByIdAreTheWholeMesh(Lattice lattice) {
        SplittableRandom random = new SplittableRandom(6);
        for (int trial = 0; trial < Integer.getInteger("trials", 6); trial++) {
            Grid grid = RandomSolids.grid(random, CELLS, CELLS, CELLS);
            Solid solid = trial % 2 == 0
                    ? RandomSolids.integers(random, grid).above(2)
                    : RandomSolids.formula(random).below(0);
            OptionalDouble snap = trial % 3 == 0 ? OptionalDouble.of(0.5) : OptionalDouble.empty();
            Interpolation interpolation = random.nextBoolean() ? Interpolation.LINEAR : Interpolation.EXACT;
            try (Job job = Job.start(Execution.onThreads(1))) {
                assertWelds(
                        new LatticeMesher(grid, lattice, new Stuffing(solid, Optional.of(interpolation), snap), job),
                        random.ints(3, 1, CELLS).toArray());
            }
        }
    }

    private static void assertWelds(LatticeMesher mesher, int[] cuts) {
        Map<Long, Vec3> places = new HashMap<>();
        List<Object> parts = new ArrayList<>();
        for (int octant = 0; octant < 8; octant++) {
            IndexBox nodes = new IndexBox(0, 0, 0, cuts[0], cuts[1], cuts[2]);
            for (int axis = 0; axis < 3; axis++) {
                nodes = (octant >> axis & 1) == 0 ? nodes : nodes.with(axis, cuts[axis], CELLS);
            }
            BoxTets box = mesher.meshBox(nodes);
            assertThat(Arrays.stream(box.mesh().connectivity()).distinct().count())
                    .isEqualTo(box.nodeIds().length);
            for (int node = 0; node < box.nodeIds().length; node++) {
                Vec3 place = box.mesh().point(node);
                Vec3 earlier = places.putIfAbsent(box.nodeIds()[node], place);
                assertThat(earlier == null || earlier.equals(place))
                        .as("one id, one place")
                        .isTrue();
            }
            parts.addAll(tetsAndFaces(box.mesh()));
        }
        Mesh whole = mesher.mesh();
        List<Object> expected = tetsAndFaces(whole);
        assertThat(places.size()).isEqualTo(whole.nodeCount());
        assertThat(parts.size()).isEqualTo(expected.size());
        assertThat(new HashSet<>(parts).containsAll(expected))
                .as("the same tets and faces")
                .isTrue();
    }

    private static List<Object> tetsAndFaces(Mesh mesh) {
        List<Object> all = new ArrayList<>();
        for (int tet = 0; tet < mesh.elementCount(); tet++) {
            all.add(Arrays.stream(mesh.connectivity(), 4 * tet, 4 * tet + 4)
                    .mapToObj(mesh::point)
                    .toList());
        }
        for (Map.Entry<String, FaceSet> set : mesh.faceSets().entrySet()) {
            for (int index = 0; index < set.getValue().count(); index++) {
                all.add(List.of(
                        set.getKey(),
                        all.get(set.getValue().element(index)),
                        set.getValue().face(index)));
            }
        }
        return all;
    }
}
