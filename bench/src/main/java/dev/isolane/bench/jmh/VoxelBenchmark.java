package dev.isolane.bench.jmh;

import dev.isolane.bench.Formulas;
import dev.isolane.field.Field;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.mesh.voxel.VoxelMode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The voxel mesher on a gyroid of 128^3 samples. */
public class VoxelBenchmark extends Baseline {
    @Param({"ANY", "CENTROID"})
    public VoxelMode mode = VoxelMode.ANY;

    private final Field gyroid = Formulas.field("gyroid");

    @Benchmark
    public Mesh mesh() {
        return VoxelMesher.on(Formulas.cube(128)).mode(mode).mesh(gyroid);
    }
}
