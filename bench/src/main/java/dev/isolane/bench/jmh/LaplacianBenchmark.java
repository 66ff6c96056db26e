package dev.isolane.bench.jmh;

import dev.isolane.bench.RoughBox;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.smooth.LaplacianMethod;
import dev.isolane.mesh.smooth.LaplacianSmoother;
import org.openjdk.jmh.annotations.Benchmark;

/** Ten Laplacian sweeps over meshes that have their topology. */
public class LaplacianBenchmark extends Baseline {
    private final LaplacianSmoother smoother = LaplacianSmoother.defaults().iterations(10);
    private final Mesh tets = RoughBox.tets();
    private final Mesh hexes = RoughBox.hexes();

    @Benchmark
    public Object tets() {
        return smoother.smooth(tets);
    }

    @Benchmark
    public Object tetsSimultaneously() {
        return smoother.method(LaplacianMethod.SIMULTANEOUS).smooth(tets);
    }

    @Benchmark
    public Object hexes() {
        return smoother.smooth(hexes);
    }
}
