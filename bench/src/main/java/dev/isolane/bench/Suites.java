package dev.isolane.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/** The list of suites. */
final class Suites {
    private Suites() {}

    static Map<String, Suite> all() {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("points", new PointsSuite());
        suites.put("functions", new FunctionsSuite());
        suites.put("lattice", FormulaSuite.PERIODIC);
        suites.put("warped", FormulaSuite.WARPED);
        suites.put("spherical", FormulaSuite.SPHERICAL);
        suites.put("slope", new SlopeSuite());
        suites.put("union", new UnionSuite());
        suites.put("volume", new VolumeSuite());
        suites.put("ct", new CtSuite());
        suites.put("mc33", new Mc33Suite());
        suites.put("surface-options", new SurfaceOptionsSuite());
        suites.put("tets", new TetSuite());
        suites.put("first-call", new FirstCallSuite());
        suites.put("first-mesh", new FirstMeshSuite());
        suites.put("vector-512", new VectorSuite(512));
        suites.put("vector-256", new VectorSuite(256));
        suites.put("threads", new ThreadsSuite());
        suites.put("limit", new LimitSuite());
        suites.put("scaling", new ScalingSuite());
        suites.put("long-formula", new LongFormulaSuite());
        suites.put("split", new SplitSuite());
        suites.put("files", new FilesSuite());
        suites.put("laplacian", new LaplacianSuite());
        suites.put("lod-block", new LodBlockSuite());
        suites.put("lod-world", new LodWorldSuite());
        suites.put("springs", new SpringSuite());
        suites.put("improve", new ImproveSuite());
        suites.put("sharp", new SharpSuite());
        suites.put("decimate", new DecimateSuite());
        suites.put("release", new ReleaseSuite());
        suites.put("volume-options", new VolumeOptionsSuite());
        suites.put("part", new PartSuite());
        suites.put("stream", new StreamSuite());
        suites.put("spark", new SparkSuite());
        return suites;
    }
}
