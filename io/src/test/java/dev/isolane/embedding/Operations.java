package dev.isolane.embedding;

import static dev.isolane.embedding.Inputs.GRID;
import static dev.isolane.embedding.Inputs.LAYOUT;
import static dev.isolane.embedding.Inputs.SMALL_GRID;
import static dev.isolane.embedding.Inputs.TREE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Vec3;
import dev.isolane.io.MatrixWriter;
import dev.isolane.io.MeshReader;
import dev.isolane.io.MeshWriter;
import dev.isolane.io.VolumeReader;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Topology;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.convert.HexSplit;
import dev.isolane.mesh.convert.LargestPiece;
import dev.isolane.mesh.convert.NodeWelder;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.convert.TetSplitter;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.improve.TetImprover;
import dev.isolane.mesh.lod.Decimator;
import dev.isolane.mesh.lod.LodMesher;
import dev.isolane.mesh.lod.Octree;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.smooth.LaplacianMethod;
import dev.isolane.mesh.smooth.LaplacianSmoother;
import dev.isolane.mesh.smooth.SpringLoads;
import dev.isolane.mesh.smooth.SpringSmoother;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.LabelMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.run.Execution;
import dev.isolane.sparse.SparseSolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;

/** The table of all long operations. One that is added here gets every test of {@link EmbeddingTest}. */
final class Operations {
    private static final CellBox BOX = new CellBox(1, 69, 0, 4, 2, 20);

    private final List<Operation> table = new ArrayList<>();

    private Operations() {}

    static List<Operation> all() {
        Operations all = new Operations();
        all.addSurfacesAndVoxels();
        all.addTets();
        all.addLevelOfDetail();
        all.addConversions();
        all.addMeasures();
        all.addSmoothing();
        all.addPartsAndScans();
        all.addFiles();
        return all.table;
    }

    private void add(String name, Operation.Call call) {
        table.add(new Operation(name, call));
    }

    private void addSurfacesAndVoxels() {
        SurfaceMesher surfaces = SurfaceMesher.on(GRID);
        add("surface", (in, how) -> surfaces.execution(how).mesh(in.solid));
        add(
                "surface with all options",
                (in, how) -> surfaces.method(SurfaceMethod.MC33)
                        .interpolation(SurfaceInterpolation.EXACT)
                        .cap(true)
                        .normals(true)
                        .execution(how)
                        .mesh(in.solid));
        add(
                "surface of a scan",
                (in, how) -> SurfaceMesher.on(SMALL_GRID)
                        .method(SurfaceMethod.MT)
                        .mixed(true)
                        .execution(how)
                        .mesh(in.scan.above(1)));
        add("surface in slabs", (in, how) -> {
            List<Mesh> slabs = new ArrayList<>();
            surfaces.execution(how).stream(in.solid, slab -> {
                in.usersCode.run();
                slabs.add(slab);
            });
            return slabs;
        });
        addPieces("surface", surfaces);
        add("voxels", (in, how) -> VoxelMesher.on(GRID).execution(how).mesh(in.solid));
        add("labels", (in, how) -> LabelMesher.defaults().execution(how).mesh(in.scan));
        addPieces("voxels", VoxelMesher.on(GRID));
    }

    private void addPieces(String name, GridMesher mesher) {
        add(
                name + " in pieces",
                (in, how) -> List.of(
                        mesher.execution(how).split(in.solid, 16),
                        mesher.execution(how).mesh(in.solid, BOX)));
    }

    private void addTets() {
        TetMesher few = TetMesher.on(SMALL_GRID);
        add("tets", (in, how) -> TetMesher.on(GRID).execution(how).mesh(in.solid));
        add(
                "periodic tets of order 2",
                (in, how) -> few.periodic(true).order(2).execution(how).mesh(in.solid));
        add(
                "improved tets",
                (in, how) -> TetMesher.on(Inputs.TINY_GRID)
                        .improve(true)
                        .execution(how)
                        .mesh(in.solid));
        add(
                "tets in a background",
                (in, how) -> TetMesher.on(in.fewTets)
                        .execution(how)
                        .mesh(in.solid.field().below(-0.5)));
        addPieces("tets", TetMesher.on(GRID).lattice(TetLattice.CUBIC));
        add(
                "improvement",
                (in, how) -> TetImprover.defaults()
                        .goal(12, 160)
                        .execution(how)
                        .improve(in.fewTets)
                        .mesh());
    }

    private void addLevelOfDetail() {
        LodMesher mesher = LodMesher.on(LAYOUT).normals(true);
        add(
                "world",
                (in, how) -> mesher.execution(how)
                        .mesh(in.solid, TREE)
                        .updated(Octree.around(LAYOUT, new Vec3(0.5, 0, 0), 1))
                        .toWeldedMesh());
        add(
                "block",
                (in, how) -> mesher.execution(how)
                        .blocksOf(in.solid)
                        .mesh(TREE.neighbours(TREE.blocks().get(0))));
        add("decimation", (in, how) -> Decimator.keeping(0.97).execution(how).decimate(in.surface));
    }

    private void addConversions() {
        add(
                "splitting",
                (in, how) -> TetSplitter.defaults()
                        .hexes(HexSplit.INTO_24)
                        .execution(how)
                        .split(in.hexes)
                        .mesh());
        add(
                "order",
                (in, how) -> OrderConverter.toLinear()
                        .execution(how)
                        .convert(OrderConverter.toQuadratic().execution(how).convert(in.hexes)));
        add("boundary", (in, how) -> BoundaryExtractor.defaults().execution(how).extract(in.hexes));
        add("welding", (in, how) -> NodeWelder.defaults().execution(how).weld(in.surface));
        add("largest piece", (in, how) -> LargestPiece.defaults().execution(how).keep(in.surface));
        add(
                "sampling",
                (in, how) -> DataSampler.atCentroids("value").execution(how).sample(in.tets, in.solid.field()));
    }

    private void addMeasures() {
        add("topology", (in, how) -> {
            Topology topology = in.tets.topology(how);
            return List.of(
                    topology.nodeNeighbours().items(),
                    topology.edges().count(),
                    topology.faces(),
                    topology.boundaryFaces(),
                    topology.pieces().count());
        });
        add("report", (in, how) -> {
            MeshReport report = MeshReport.of(in.tets, how);
            return List.of(
                    report.summary().size(), report.summary().meanQuality(), report.smallestAngle(), report.pieces());
        });
        add("a user's measure", (in, how) -> in.measure.ofEach(in.tets, how));
        add("angles", (in, how) -> AngleRange.of(in.tets, how));
    }

    private void addSmoothing() {
        LaplacianSmoother laplacian = LaplacianSmoother.defaults().iterations(2);
        add(
                "Laplacian",
                (in, how) -> laplacian.execution(how).smooth(in.surface).mesh());
        add("Laplacian in place", (in, how) -> {
            Mesh own = Inputs.copyOf(in.fewTets);
            try {
                return laplacian
                        .method(LaplacianMethod.SIMULTANEOUS)
                        .quality(in.measure)
                        .inPlace(true)
                        .execution(how)
                        .smooth(own)
                        .mesh();
            } catch (RuntimeException | Error failure) {
                assertThat(own.coordinates()).as("the mesh after a failure").isEqualTo(in.fewTets.coordinates());
                throw failure;
            }
        });
        add(
                "springs",
                (in, how) -> SpringSmoother.defaults()
                        .relax(true)
                        .execution(how)
                        .prepare(in.fewTets)
                        .solve(SpringLoads.none())
                        .mesh());
        add("sparse solver", (in, how) -> {
            DMatrixRMaj loads = DMatrixRMaj.wrap(
                    in.chain.numRows,
                    1,
                    new SplittableRandom(2).doubles(in.chain.numRows).toArray());
            return SparseSolver.defaults()
                    .tolerance(1e-6)
                    .execution(how)
                    .solve(in.chain, loads)
                    .values()
                    .data;
        });
    }

    private void addPartsAndScans() {
        add(
                "part",
                (in, how) -> SurfaceMesher.on(SMALL_GRID)
                        .execution(how)
                        .mesh(Part.of(in.fewTets, how).filledWith(in.solid, SMALL_GRID)));
        add(
                "volume fraction",
                (in, how) -> VolumeFraction.of(0.5, SMALL_GRID)
                        .execution(how)
                        .meshBelow(
                                in.solid.field(),
                                SurfaceMesher.on(SMALL_GRID).cap(true).execution(how)::mesh)
                        .mesh());
        add("blur", (in, how) -> in.scan.blurred(1, how));
        add("mip levels", (in, how) -> {
            double[] values = new double[1];
            in.scan.mipmapped(how).evaluate(new double[] {3.1}, new double[] {0.2}, new double[] {1.1}, 0.4, values);
            return values;
        });
    }

    private void addFiles() {
        for (String format : List.of("vtu", "vtk", "stl", "obj", "ply", "msh", "inp")) {
            add(
                    "reading " + format,
                    (in, how) -> MeshReader.defaults().execution(how).read(in.meshFile(format)));
            addWriting(format, format, (in, how, path) -> writer(in, how).write(in.fewTets, path));
        }
        for (String encoding : List.of("raw", "gzip", "ascii")) {
            add(
                    "reading a scan, " + encoding,
                    (in, how) -> VolumeReader.defaults().execution(how).read(in.scanFile(encoding)));
        }
        // A picture takes time by the pixels that it covers.
        Mesh sliver = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 0.01, 0}, ElementType.TRIANGLE, new int[] {0, 1, 2});
        addWriting("a picture", "png", (in, how, path) -> writer(in, how).write(sliver, path));
        addWriting(
                "a matrix",
                "mtx",
                (in, how, path) -> MatrixWriter.defaults().execution(how).write(in.chain, path));
        addWriting(
                "a stream",
                "stl",
                (in, how, path) -> writer(in, how).stream(
                        slabs -> SurfaceMesher.on(GRID).execution(how).stream(in.solid, slabs), path));
    }

    private static MeshWriter writer(Inputs in, Execution how) {
        return MeshWriter.defaults().warnings(warning -> in.usersCode.run()).execution(how);
    }

    private interface Writing {
        void write(Inputs inputs, Execution execution, Path path);
    }

    private void addWriting(String name, String extension, Writing writing) {
        add("writing " + name, (in, how) -> {
            Path path = in.output(extension);
            writing.write(in, how, path);
            byte[] bytes = Files.readAllBytes(path);
            Files.delete(path);
            return bytes;
        });
    }
}
