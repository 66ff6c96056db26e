package dev.isolane.mesh.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpringMatrixTest {
    private static final SpringSmoother FROM_NODE_0 =
            SpringSmoother.defaults().fixSurface(false).fixedNodes(new int[] {0});

    @Test
    void theCornerTetHasTheRowDerivedByHand() {
        Mesh tet = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, ElementType.TET, new int[] {0, 1, 2, 3});
        // Node 1 lies sqrt(11)/4 from the centroid, sqrt(5)/3 from those of its upright faces, and sqrt(6)/3 from
        // that of the slanted one.
        double cell = 1 / Math.sqrt(11);
        double upright = 1 / Math.sqrt(5);
        double slanted = 1 / Math.sqrt(6);
        double toOrigin = 1 + cell + 2 * upright;
        double toOther = 1 / Math.sqrt(2) + cell + upright + slanted;

        DMatrixRMaj matrix = dense(FROM_NODE_0.smooth(tet));

        assertThat(Arrays.copyOf(matrix.data, 8))
                .containsExactly(
                        new double[] {1, 0, 0, 0, -toOrigin, toOrigin + 2 * toOther, -toOther, -toOther},
                        within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"3, true, true", "3, true, false", "3, false, true", "7, false, false", "7, true, true"})
    void mixedMeshesFollowTheRulesAndTheDenseSolver(int n, boolean cellSprings, boolean faceSprings) {
        Mesh mesh = SpringSamples.jittered(SampleMeshes.mixedBlock(n, n), 0.1 / n);
        double[] forces = SpringSamples.randomForces(mesh);
        double[] moves = SpringSamples.where(mesh, p -> p.z() == 1, new Vec3(0.1, 0, 0.2));
        DMatrixRMaj matrix = byTheRules(mesh, cellSprings, faceSprings);
        CommonOps_DDRM.scale(2, matrix);
        DMatrixRMaj loads = new DMatrixRMaj(mesh.nodeCount(), 3, true, forces);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (SpringSamples.onCube(mesh.point(node))) {
                Arrays.fill(matrix.data, node * matrix.numCols, (node + 1) * matrix.numCols, 0);
                matrix.set(node, node, 1);
                System.arraycopy(moves, 3 * node, loads.data, 3 * node, 3);
            }
        }
        DMatrixRMaj expected = loads.createLike();
        CommonOps_DDRM.solve(matrix, loads, expected);

        SpringResult result = SpringSmoother.defaults()
                .stiffness(2)
                .cellSprings(cellSprings)
                .faceSprings(faceSprings)
                .smooth(mesh, SpringLoads.none().forces(forces).displacements(moves));

        assertThat(SpringSamples.largestDifference(dense(result).data, matrix.data))
                .isLessThan(1e-10);
        assertThat(result.loadMatrix().data).isEqualTo(loads.data);
        assertThat(result.displacements()).containsExactly(expected.data, within(1e-11));
        assertThat(result.residual()).isLessThanOrEqualTo(1e-12);
    }

    @Test
    void aCollapsedElementCountsARepeatedNodeAtEachOfItsCorners() {
        double[] wedge = SampleMeshes.regular(ElementType.WEDGE);
        Mesh mesh = Mesh.of(wedge, ElementType.HEX, new int[] {0, 1, 2, 2, 3, 4, 5, 5});

        double[] matrix = dense(FROM_NODE_0.faceSprings(false).smooth(mesh)).data;

        assertThat(Arrays.copyOfRange(matrix, 6, 36))
                .containsExactly(Arrays.copyOfRange(byTheRules(mesh, true, false).data, 6, 36), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"2", "2.0000000000000004"})
    void aZeroLengthTakesTheChosenOne(double almostTwo) {
        double[] line = {0, 0, 0, 2, 0, 0, almostTwo, 0, 0, 10, 0, 0};
        Mesh mesh = Mesh.of(line, ElementType.LINE, new int[] {0, 1, 1, 2, 2, 3});
        SpringSmoother edges = FROM_NODE_0.cellSprings(false);

        assertThat(dense(edges.smooth(mesh)).get(1, 2)).isEqualTo(-0.5);
        assertThat(dense(edges.zeroLength(ZeroLength.LONGEST_EDGE).smooth(mesh)).get(1, 2))
                .isCloseTo(-0.125, within(1e-15));
        // Each end of a line also has a cell spring, half of which pulls on the other end.
        assertThat(dense(FROM_NODE_0.zeroLength(ZeroLength.of(0.25)).smooth(mesh))
                        .get(1, 2))
                .isEqualTo(-6);
    }

    @Test
    void aMeshInOnePointNeedsAGivenLength() {
        Mesh point = SampleMeshes.single(ElementType.TET).withCoordinates(new double[12]);

        assertThatThrownBy(() -> FROM_NODE_0.smooth(point)).hasMessageContainingAll("node 1", "give a length");
        assertThat(FROM_NODE_0.zeroLength(ZeroLength.of(1)).smooth(point).freeNodes())
                .isEqualTo(3);
    }

    private static DMatrixRMaj dense(SpringResult result) {
        return DConvertMatrixStruct.convert(result.stiffnessMatrix(), (DMatrixRMaj) null);
    }

    /** Assembles K element by element, with no node held. */
    private static DMatrixRMaj byTheRules(Mesh mesh, boolean cellSprings, boolean faceSprings) {
        Set<List<Integer>> edges = new HashSet<>();
        Set<List<Integer>> faces = new HashSet<>();
        List<List<Integer>> groups = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            for (int edge = 0; edge < type.edgeCount(); edge++) {
                edges.add(nodesAt(mesh, element, IntStream.of(type.edgeCorner(edge, 0), type.edgeCorner(edge, 1))));
            }
            for (int face = 0; faceSprings && face < type.faceCount(); face++) {
                int own = face;
                IntStream positions = IntStream.range(0, type.faceCornerCount(face));
                faces.add(nodesAt(mesh, element, positions.map(position -> type.faceCorner(own, position))));
            }
            if (cellSprings) {
                groups.add(nodesAt(mesh, element, IntStream.range(0, type.nodeCount())));
            }
        }
        groups.addAll(faces);
        DMatrixRMaj matrix = new DMatrixRMaj(mesh.nodeCount(), mesh.nodeCount());
        for (List<Integer> edge : edges) {
            if (!edge.get(0).equals(edge.get(1))) {
                addSpring(matrix, mesh, edge.get(0), edge.subList(1, 2));
                addSpring(matrix, mesh, edge.get(1), edge.subList(0, 1));
            }
        }
        groups.forEach(group -> group.forEach(node -> addSpring(matrix, mesh, node, group)));
        return matrix;
    }

    private static List<Integer> nodesAt(Mesh mesh, int element, IntStream corners) {
        return corners.mapToObj(corner -> mesh.node(element, corner)).sorted().toList();
    }

    private static void addSpring(DMatrixRMaj matrix, Mesh mesh, int node, List<Integer> group) {
        Vec3 centroid =
                group.stream().map(mesh::point).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / group.size());
        double stiffness = 1 / mesh.point(node).minus(centroid).length();
        matrix.add(node, node, stiffness);
        group.forEach(other -> matrix.add(node, other, -stiffness / group.size()));
    }
}
