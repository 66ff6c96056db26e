package dev.isolane.bench.jmh;

import dev.isolane.bench.Landscapes;
import dev.isolane.field.Field;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.lod.BlockLayout;
import dev.isolane.mesh.lod.BlockMesher;
import dev.isolane.mesh.lod.Decimator;
import dev.isolane.mesh.lod.LodMesher;
import dev.isolane.mesh.lod.LodWorld;
import dev.isolane.mesh.lod.Neighbours;
import org.openjdk.jmh.annotations.Benchmark;

/** Level of detail: single blocks of a gyroid, a noise terrain of four levels, a step across it, and decimation. */
public class LodBenchmark extends Baseline {
    private final BlockMesher blocks = LodMesher.on(Landscapes.oneBlock())
            .blocksOf(Landscapes.field("gyroid").below(0));
    private final Neighbours plain = Neighbours.of(Landscapes.BLOCK);
    private final Neighbours finer = Landscapes.finerOnAllSides();
    private final Mesh block = blocks.mesh(finer);

    private final BlockLayout layout = Landscapes.world(4);
    private final LodMesher mesher = LodMesher.on(layout);
    private final Field terrain = Landscapes.field("terrain");
    private final LodWorld start = world();

    @Benchmark
    public Mesh plainBlock() {
        return blocks.mesh(plain);
    }

    @Benchmark
    public Mesh blockWithTransitions() {
        return blocks.mesh(finer);
    }

    @Benchmark
    public LodWorld world() {
        return mesher.mesh(terrain, Landscapes.treeAfter(layout, 0));
    }

    @Benchmark
    public LodWorld step() {
        return start.updated(Landscapes.treeAfter(layout, 1));
    }

    @Benchmark
    public Mesh decimatedBlock() {
        return Decimator.keeping(0.25).decimate(block);
    }
}
