package dev.isolane.bench;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.lod.BlockMesher;
import dev.isolane.mesh.lod.LodMesher;
import dev.isolane.mesh.lod.Neighbours;
import java.io.IOException;
import java.util.List;

/** A block of 32^3 cells with finer neighbours on all sides against the same block with none. A case is a landscape. */
final class LodBlockSuite implements Suite {
    /** One block is too quick to time. */
    private static final int REPEATS = 50;

    @Override
    public List<String> defaultCases() {
        return List.of("terrain", "heights", "gyroid", "ball");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        BlockMesher mesher = LodMesher.on(Landscapes.oneBlock())
                .blocksOf(Landscapes.field(name).below(0));
        Neighbours plain = Neighbours.of(Landscapes.BLOCK);
        Neighbours finer = Landscapes.finerOnAllSides();

        double[] seconds = Timing.medians(() -> repeated(mesher, plain), () -> repeated(mesher, finer));
        report.timeRatio(
                "transitions on all sides / plain, " + REPEATS + " blocks", seconds[1], seconds[0], Goal.atMost(2));
        report.note("  " + mesher.mesh(finer).elementCount() + " triangles against "
                + mesher.mesh(plain).elementCount());
    }

    private static Mesh[] repeated(BlockMesher mesher, Neighbours neighbours) {
        Mesh[] meshes = new Mesh[REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            meshes[repeat] = mesher.mesh(neighbours);
        }
        return meshes;
    }
}
