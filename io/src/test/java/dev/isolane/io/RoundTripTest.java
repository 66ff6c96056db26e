package dev.isolane.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.SampleType;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.BadInputException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Mesh roundTrip(Mesh mesh, String extension, MeshWriter writer) {
        Path file = folder.resolve("mesh." + extension);
        writer.warnings(warnings::add).write(mesh, file);
        return MeshReader.defaults().warnings(warnings::add).read(file);
    }

    private Mesh roundTrip(Mesh mesh, String extension) {
        return roundTrip(mesh, extension, MeshWriter.defaults());
    }

    /** Each type alone, and then random mixes. */
    private static List<Mesh> meshes(List<ElementType> types) {
        SplittableRandom random = new SplittableRandom(3);
        List<Mesh> meshes = new ArrayList<>();
        types.forEach(type -> meshes.add(Samples.random(random, type, type, type)));
        for (int mix = 0; mix < 5; mix++) {
            meshes.add(Samples.random(
                    random,
                    random.ints(20, 0, types.size()).mapToObj(types::get).toArray(ElementType[]::new)));
        }
        return meshes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "vtk", "msh", "inp"})
    void everyElementTypeSurvives(String extension) {
        for (Mesh mesh : meshes(List.of(ElementType.values()))) {
            Mesh read = roundTrip(mesh, extension);
            double tolerance = extension.equals("inp") ? 1e-11 : 0;
            assertThat(read.coordinates())
                    .usingElementComparator((a, b) -> Math.abs(a - b) <= tolerance * Math.abs(b) ? 0 : 1)
                    .containsExactly(mesh.coordinates());
            assertThat(read.connectivity()).isEqualTo(mesh.connectivity());
            assertThat(IntStream.range(0, mesh.elementCount())).allMatch(at -> read.type(at) == mesh.type(at));
            assertThat(read.elementSets()).containsExactlyInAnyOrderEntriesOf(mesh.elementSets());
            assertThat(faces(read)).isEqualTo(faces(mesh));
            assertThat(read.nodeSets()).containsExactlyEntriesOf(mesh.nodeSets());
            if (!extension.equals("inp")) {
                assertThat(read.nodeData().get("flow").doubles())
                        .isEqualTo(mesh.nodeData().get("flow").doubles());
                assertThat(read.elementData().get("label").longs())
                        .isEqualTo(mesh.elementData().get("label").longs());
            }
        }
    }

    private static List<String> faces(Mesh mesh) {
        List<String> faces = new ArrayList<>();
        mesh.faceSets()
                .forEach((name, set) -> IntStream.range(0, set.count())
                        .forEach(at -> faces.add(name + set.element(at) + "/" + set.face(at))));
        return faces;
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "ply"})
    void linearSurfacesSurviveExactly(String extension) {
        for (Mesh mesh : meshes(List.of(ElementType.TRIANGLE, ElementType.QUAD))) {
            Mesh read = roundTrip(mesh.withNodeData("normal", mesh.nodeData().get("flow")), extension);
            assertThat(read.coordinates()).isEqualTo(mesh.coordinates());
            assertThat(read.connectivity()).isEqualTo(mesh.connectivity());
            assertThat(read.nodeData().get("normal").doubles())
                    .isEqualTo(mesh.nodeData().get("flow").doubles());
            if (extension.equals("obj")) {
                assertThat(read.elementSets()).containsExactlyInAnyOrderEntriesOf(mesh.elementSets());
            } else {
                assertThat(read.nodeData().get("flow").doubles())
                        .isEqualTo(mesh.nodeData().get("flow").doubles());
                assertThat(read.elementData().get("label").doubles())
                        .isEqualTo(mesh.elementData().get("label").doubles());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stl", "obj", "ply"})
    void everyTypeGivesItsSurface(String extension) {
        for (ElementType type : ElementType.values()) {
            Mesh mesh = Samples.unit(type);
            Mesh read = roundTrip(mesh, extension);
            if (type.dimension() == 3) {
                assertThat(read.topology().borderEdges()).isEmpty();
                assertThat(enclosedVolume(read)).isCloseTo(Measure.VOLUME.of(mesh, 0), within(1e-12));
            } else if (type.dimension() == 2) {
                assertThat(Samples.total(Measure.AREA, read, 2)).isCloseTo(Measure.AREA.of(mesh, 0), within(1e-12));
            } else {
                assertThat(read.elementCount()).isEqualTo(extension.equals("stl") ? 0 : type.nodeCount() - 1);
            }
        }
    }

    private static double enclosedVolume(Mesh surface) {
        double volume = 0;
        for (int element = 0; element < surface.elementCount(); element++) {
            for (int corner = 2; corner < surface.type(element).nodeCount(); corner++) {
                Vec3 across = surface.point(surface.node(element, corner - 1))
                        .cross(surface.point(surface.node(element, corner)));
                volume += surface.point(surface.node(element, 0)).dot(across) / 6;
            }
        }
        return volume;
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "vtk", "msh", "inp", "stl", "obj", "ply"})
    void emptyAndDegenerateMeshesSurvive(String extension) {
        assertThat(roundTrip(Mesh.of(new double[0], ElementType.TET, new int[0]), extension)
                        .nodeCount())
                .isZero();
        Mesh flat = Mesh.of(new double[] {0, 0, 0, 1, 0, 0}, ElementType.TRIANGLE, new int[] {0, 1, 1});
        assertThat(roundTrip(flat, extension).connectivity()).containsExactly(0, 1, 1);
    }

    @ParameterizedTest
    @EnumSource(WedgeWinding.class)
    void wedgesComeBackPositiveInEitherWinding(WedgeWinding winding) throws IOException {
        Mesh mesh = Samples.unit(ElementType.WEDGE15);
        assertThat(roundTrip(mesh, "vtk", MeshWriter.defaults().wedgeWinding(winding))
                        .connectivity())
                .isEqualTo(mesh.connectivity());
        double[] listed = winding == WedgeWinding.VTK_9_1
                ? new double[] {0, 2, 1, 3, 5, 4, 7, 9, 6, 13, 14, 12, 8, 11, 10}
                : new double[] {0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11};
        assertThat(Files.readAllBytes(folder.resolve("mesh.vtk")))
                .containsSequence(Samples.encode(SampleType.INT32, ByteOrder.BIG_ENDIAN, listed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "vtk", "msh", "inp", "obj"})
    void namesNeverChangeAFilesStructure(String extension) {
        Map<String, int[]> sets = new LinkedHashMap<>();
        List<String> names =
                List.of("a b", "a_b", "A_B", "\"/>\n*NODE, $End #\\", "7", "größe %20+", "", "x".repeat(300));
        names.forEach(name -> sets.put(name, new int[] {0}));
        Mesh read = roundTrip(Samples.unit(ElementType.QUAD).withElementSets(sets), extension);
        assertThat(read.elementCount()).isEqualTo(1);
        assertThat(read.elementSets().values()).hasSize(names.size()).allMatch(set -> set.length == 1);
        if (extension.equals("vtu")) {
            assertThat(read.elementSets().keySet()).containsExactlyElementsOf(names);
        }
    }

    @Test
    void setsOfARenumberedMeshAreNotTrusted() throws IOException {
        String sets = "FIELD FieldData 2\nnode_set:A 1 1 int\n0\nset_checksum 1 1 int\n5\nPOINTS";
        Path file = Files.writeString(
                folder.resolve("a.vtk"), Samples.text("voxel.vtk").replace("POINTS", sets));
        assertThat(MeshReader.defaults().warnings(warnings::add).read(file).nodeSets())
                .isEmpty();
        assertThat(warnings).anyMatch(warning -> warning.contains("renumbered"));
    }

    @Test
    void inpKeepsToCalculixsLimits() throws IOException {
        Mesh hex = Samples.unit(ElementType.HEX20);
        Mesh tiny = hex.withCoordinates(Arrays.stream(hex.coordinates())
                .map(value -> (value - 2) / 3e10)
                .toArray());
        Mesh read = roundTrip(tiny.withNodeSets(Map.of("3", hex.connectivity())), "inp");
        assertThat(read.nodeSets()).containsOnlyKeys("LABEL_3");
        for (String line : Files.readAllLines(folder.resolve("mesh.inp"))) {
            assertThat(line.replaceFirst("^\\*\\*.*|,$", "").split(",", -1))
                    .hasSizeLessThan(17)
                    .allMatch(entry -> entry.length() <= 20);
        }
    }

    @Test
    void whatIsLostIsNamed() {
        Mesh triangle = Samples.unit(ElementType.TRIANGLE);
        roundTrip(triangle, "stl");
        assertThat(warnings).isEmpty();
        roundTrip(
                triangle.withCoordinates(Arrays.stream(triangle.coordinates())
                        .map(value -> value + 1e9)
                        .toArray()),
                "stl");
        assertThat(warnings).singleElement().asString().contains("precision", "2 nodes");
        roundTrip(Samples.random(new SplittableRandom(4), ElementType.TET), "stl");
        assertThat(String.join("\n", warnings)).contains("flow", "label", "SOME", "EVEN", "SIDES");
    }

    @Test
    void longArraysAreReadInParallelAndStillChecked() {
        SplittableRandom random = new SplittableRandom(7);
        double[] points = random.doubles(3 * 50_001).toArray();
        int[] nodes = random.ints(4 * 70_001, 0, 50_001).toArray();
        Mesh read = roundTrip(Mesh.of(points, ElementType.TET, nodes), "vtu");
        assertThat(read.coordinates()).isEqualTo(points);
        assertThat(read.connectivity()).isEqualTo(nodes);
        for (int wrong : new int[] {-7, 50_001}) {
            nodes[270_000] = wrong;
            assertThatThrownBy(() -> roundTrip(TrustedMesh.of(points, ElementType.TET, nodes), "vtu"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(" " + wrong);
        }
    }
}
