package dev.isolane.bench.jmh;

import dev.isolane.bench.Formulas;
import dev.isolane.field.Field;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The tet mesher on a gyroid of 128^3 cells. */
public class TetBenchmark extends Baseline {
    @Param({"BCC", "CUBIC"})
    public TetLattice lattice = TetLattice.BCC;

    private final Field gyroid = Formulas.field("gyroid");

    @Benchmark
    public Mesh mesh() {
        return TetMesher.on(Formulas.cube(129)).lattice(lattice).mesh(gyroid);
    }
}
