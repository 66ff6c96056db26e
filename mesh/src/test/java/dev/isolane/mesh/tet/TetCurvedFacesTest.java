package dev.isolane.mesh.tet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TetCurvedFacesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("trials", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void facesDoNotCrossOnNoisyVolumes(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int cells = random.nextInt(4, 7);
        boolean periodic = seed % 2 == 1;
        Mesh mesh = RandomSolids.withOptions(random, mesher(cells))
                .lattice(List.of(TetLattice.values()).get(random.nextInt(TetLattice.values().length)))
                .periodic(periodic)
                .mesh(noise(random, cells));
        Embedding.assertEmbedded(facesInFour(mesh), "seed " + seed);
        TetChecks.valid(mesh);
        for (int axis = 0; periodic && axis < 3; axis++) {
            assertThat(nodesInPlane(mesh, axis, 0))
                    .containsExactlyInAnyOrderElementsOf(nodesInPlane(mesh, axis, cells));
        }
    }

    @Test
    void easingIsTheSameOnAnyThreads() {
        Solid solid = noise(new SplittableRandom(1), 10);
        Mesh alone = mesher(10).execution(Execution.onThreads(1)).mesh(solid);
        Mesh shared = mesher(10).execution(Execution.onThreads(3)).mesh(solid);
        assertThat(Arrays.equals(alone.coordinates(), shared.coordinates())).isTrue();
        Embedding.assertEmbedded(facesInFour(shared), "on three threads");
    }

    private static TetMesher mesher(int cells) {
        return TetMesher.on(Grid.of(Bounds.of(0, cells, 0, cells, 0, cells), 1)).order(2);
    }

    /** Returns periodic white noise, whose voxels are as large as the cells or half of that. */
    private static Solid noise(SplittableRandom random, int cells) {
        int perCell = random.nextInt(1, 3);
        int period = perCell * cells;
        int row = period + 1;
        double[] tile = random.doubles((long) period * period * period).toArray();
        double[] samples = new double[row * row * row];
        Arrays.setAll(
                samples,
                at -> tile[
                        at % row % period + period * (at / row % row % period + period * (at / row / row % period))]);
        Grid voxels = Grid.of(Bounds.of(0, cells, 0, cells, 0, cells), 1.0 / perCell);
        return Volume.of(voxels, samples).above(random.nextDouble(0.3, 0.6));
    }

    private static Mesh facesInFour(Mesh mesh) {
        FaceSet faces = mesh.topology().boundaryFaces();
        IntStream.Builder triangles = IntStream.builder();
        for (int index = 0; index < faces.count(); index++) {
            int[] middles = new int[3];
            for (int side = 0; side < 3; side++) {
                int tail = ElementType.TET.faceCorner(faces.face(index), side);
                int head = ElementType.TET.faceCorner(faces.face(index), (side + 1) % 3);
                middles[side] = mesh.node(faces.element(index), 4 + ElementType.TET.edgeBetween(tail, head));
                triangles.add(middles[side]);
            }
            for (int side = 0; side < 3; side++) {
                triangles
                        .add(TetChecks.corner(mesh, faces, index, side))
                        .add(middles[side])
                        .add(middles[(side + 2) % 3]);
            }
        }
        return Mesh.of(
                mesh.coordinates(), ElementType.TRIANGLE, triangles.build().toArray());
    }

    private static List<Vec3> nodesInPlane(Mesh mesh, int axis, double plane) {
        return IntStream.range(0, mesh.nodeCount())
                .mapToObj(mesh::point)
                .filter(point -> point.get(axis) == plane)
                .map(point -> new Vec3(point.get((axis + 1) % 3), point.get((axis + 2) % 3), 0))
                .toList();
    }
}
