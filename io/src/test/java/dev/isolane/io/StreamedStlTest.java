package dev.isolane.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Shapes;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamedStlTest {
    private static final Grid GRID = Grid.of(Bounds.of(0, 1, 0, 1, 0, 5), 0.1);
    private static final SurfaceMesher MESHER = SurfaceMesher.on(GRID).cap(true);
    private static final Solid SOLID = Shapes.gyroid(1).below(0.013);

    @TempDir
    Path folder;

    @Test
    void slabsMakeOneClosedSurfaceAndWarnOnce() {
        Path path = folder.resolve("out.STL");
        List<String> warnings = new ArrayList<>();
        MeshWriter.defaults().warnings(warnings::add).stream(slabs -> MESHER.normals(true).stream(SOLID, slabs), path);
        Mesh read = MeshReader.defaults().read(path);
        Mesh whole = MESHER.mesh(SOLID);
        assertThat(read.elementCount()).isEqualTo(whole.elementCount());
        assertThat(read.nodeCount()).isEqualTo(whole.nodeCount());
        assertThat(MeshReport.of(read).openEdges()).isZero();
        assertThat(MeshSummary.of(read).size()).isCloseTo(MeshSummary.of(whole).size(), within(1e-4));
        assertThat(warnings).singleElement().asString().contains("normal");
    }

    @Test
    void aFailureInMidStreamKeepsTheOldFile() throws IOException {
        Path path = Files.writeString(folder.resolve("out.stl"), "old");
        assertThatThrownBy(() -> MeshWriter.defaults().stream(
                        slabs -> {
                            MESHER.stream(SOLID, slabs);
                            throw new OutOfMemoryError();
                        },
                        path))
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.stl");
    }

    @Test
    void refusesOtherFormatsAndVolumeElements() {
        MeshWriter writer = MeshWriter.defaults();
        assertThatThrownBy(() -> writer.stream(slabs -> {}, folder.resolve("out.ply")))
                .hasMessageContainingAll("out.ply", ".stl");
        Mesh hexes = VoxelMesher.on(GRID).mesh(SOLID);
        assertThatThrownBy(() -> writer.stream(slabs -> slabs.accept(hexes), folder.resolve("out.stl")))
                .hasMessageContaining("HEX");
        assertThat(folder).isEmptyDirectory();
    }
}
