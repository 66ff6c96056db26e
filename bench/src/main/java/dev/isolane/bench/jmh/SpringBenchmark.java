package dev.isolane.bench.jmh;

import dev.isolane.bench.SpringBlock;
import dev.isolane.mesh.smooth.SpringResult;
import dev.isolane.mesh.smooth.SpringSmoother;
import dev.isolane.sparse.SparseSolver;
import dev.isolane.sparse.SparseSystem;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.openjdk.jmh.annotations.Benchmark;

/** The steps of a spring call on 100,000 nodes, after the topology. */
public class SpringBenchmark extends Baseline {
    private final SpringBlock block = SpringBlock.of(46, 47);
    private final SpringResult result = block.smooth();
    private final DMatrixSparseCSC matrix = result.stiffnessMatrix();
    private final DMatrixRMaj loads = result.loadMatrix();
    private final SparseSystem system = SparseSolver.defaults().prepare(matrix);

    /** No call assembles K alone; {@link #preconditioner} times the other part. */
    @Benchmark
    public Object assemblyAndPreconditioner() {
        return SpringSmoother.defaults().prepare(block.mesh());
    }

    @Benchmark
    public Object preconditioner() {
        return SparseSolver.defaults().prepare(matrix);
    }

    @Benchmark
    public Object solve() {
        return system.solve(loads);
    }
}
