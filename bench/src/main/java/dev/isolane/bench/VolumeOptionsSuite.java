package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.convert.LargestPiece;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.lod.BlockLayout;
import dev.isolane.mesh.lod.LodMesher;
import dev.isolane.mesh.lod.Octree;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.LabelMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.mesh.voxel.VoxelMode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Each option of the tet, voxel, label and level-of-detail meshers against the plain form, in time for each element
 * made. A case is a family of options, of which the first is the plain form.
 */
final class VolumeOptionsSuite implements Suite {
    private static final int TET_SAMPLES = 65;
    private static final int VOXEL_SAMPLES = 129;
    private static final Field GYROID = Formulas.field("gyroid");
    private static final Map<String, Supplier<List<Option>>> FAMILIES = Map.of(
            "tet", VolumeOptionsSuite::tets,
            "tet-steps", VolumeOptionsSuite::tetSteps,
            "tet-scan", VolumeOptionsSuite::tetsOfScan,
            "voxel", VolumeOptionsSuite::voxels,
            "voxel-steps", VolumeOptionsSuite::voxelSteps,
            "voxel-scan", VolumeOptionsSuite::voxelsOfScan,
            "lod", VolumeOptionsSuite::levelsOfDetail);

    record Option(String name, Supplier<Mesh> meshing) {}

    @Override
    public List<String> defaultCases() {
        return List.of("tet", "tet-steps", "tet-scan", "voxel", "voxel-steps", "voxel-scan", "lod");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        List<Option> options = optionsOf(name);
        double[] seconds = Timing.medians(
                options.stream().<Work>map(option -> option.meshing()::get).toArray(Work[]::new));
        double plain = seconds[0] / options.get(0).meshing().get().elementCount();
        for (int index = 1; index < options.size(); index++) {
            Option option = options.get(index);
            double each = seconds[index] / option.meshing().get().elementCount();
            String figures = String.format(Locale.ROOT, "%.1f ns / %.1f ns", 1e9 * each, 1e9 * plain);
            report.ratio(option.name() + " / plain, for each element", each / plain, figures, Goal.NONE);
        }
    }

    static List<Option> optionsOf(String family) {
        return Formulas.named("family", family, FAMILIES).get();
    }

    private static List<Option> tets() {
        TetMesher plain = TetMesher.on(Formulas.cube(TET_SAMPLES));
        Mesh background = plain.mesh(Field.constant(-1));
        return List.of(
                ofGyroid("plain", plain),
                ofGyroid("cubic lattice", plain.lattice(TetLattice.CUBIC)),
                ofGyroid("midpoint", plain.interpolation(TetInterpolation.MIDPOINT)),
                ofGyroid("quadratic", plain.interpolation(TetInterpolation.QUADRATIC)),
                ofGyroid("exact", plain.interpolation(TetInterpolation.EXACT)),
                ofGyroid("no snapping", plain.snap(0)),
                ofGyroid("most snapping", plain.snap(0.5)),
                ofGyroid("periodic", plain.periodic(true)),
                ofGyroid("order 2", plain.order(2)),
                ofGyroid("oblique", TetMesher.on(oblique(TET_SAMPLES))),
                new Option(
                        "background",
                        () -> TetMesher.on(SplitSuite.withoutTopology(background))
                                .mesh(GYROID)),
                ofGyroid("background again", TetMesher.on(background)));
    }

    private static List<Option> tetSteps() {
        return steps(TetMesher.on(Formulas.cube(TET_SAMPLES)), TET_SAMPLES);
    }

    private static List<Option> tetsOfScan() {
        Solid skull = Scans.skull(VOXEL_SAMPLES);
        TetMesher plain = TetMesher.on(Formulas.cube(VOXEL_SAMPLES));
        return List.of(
                new Option("plain", () -> plain.mesh(skull)),
                new Option(
                        "cubic lattice", () -> plain.lattice(TetLattice.CUBIC).mesh(skull)),
                new Option(
                        "exact",
                        () -> plain.interpolation(TetInterpolation.EXACT).mesh(skull)),
                new Option("order 2", () -> plain.order(2).mesh(skull)),
                new Option(
                        "coarser cells",
                        () -> TetMesher.on(Formulas.cube(VOXEL_SAMPLES * 2 / 3)).mesh(skull)),
                new Option("oblique", () -> TetMesher.on(oblique(VOXEL_SAMPLES)).mesh(skull)));
    }

    private static List<Option> voxels() {
        VoxelMesher plain = VoxelMesher.on(Formulas.cube(VOXEL_SAMPLES));
        return List.of(
                ofGyroid("plain", plain),
                ofGyroid("all", plain.mode(VoxelMode.ALL)),
                ofGyroid("centroid", plain.mode(VoxelMode.CENTROID)),
                ofGyroid("boundary", plain.mode(VoxelMode.BOUNDARY)),
                ofGyroid("notrim", plain.mode(VoxelMode.NOTRIM)),
                ofGyroid("oblique", VoxelMesher.on(oblique(VOXEL_SAMPLES))));
    }

    private static List<Option> voxelSteps() {
        return steps(VoxelMesher.on(Formulas.cube(VOXEL_SAMPLES)), VOXEL_SAMPLES);
    }

    private static List<Option> voxelsOfScan() {
        Grid grid = Formulas.cube(VOXEL_SAMPLES);
        Volume labels = labels(grid);
        Solid solid = labels.above(0.5);
        return List.of(
                new Option("plain", () -> VoxelMesher.on(grid).mesh(solid)),
                new Option(
                        "centroid",
                        () -> VoxelMesher.on(grid).mode(VoxelMode.CENTROID).mesh(solid)),
                new Option("own voxels", () -> VoxelMesher.onVoxelsOf(labels).mesh(solid)),
                new Option(
                        "own voxels, any",
                        () -> VoxelMesher.onVoxelsOf(labels).mode(VoxelMode.ANY).mesh(solid)),
                new Option(
                        "finer cells",
                        () -> VoxelMesher.on(Formulas.cube(VOXEL_SAMPLES * 5 / 4))
                                .mesh(solid)),
                new Option("labels", () -> LabelMesher.defaults().mesh(labels)));
    }

    private static List<Option> levelsOfDetail() {
        BlockLayout layout = BlockLayout.of(Bounds.of(0, 256, 0, 256, 0, 256), 1, Landscapes.BLOCK_SIZE, 3);
        Octree tree = Octree.around(layout, new Vec3(11, 21, 30), 2);
        LodMesher plain = LodMesher.on(layout);
        Field field = Landscapes.field("gyroid");
        return List.of(
                new Option("plain", () -> plain.mesh(field, tree).toMesh()),
                new Option(
                        "normals", () -> plain.normals(true).mesh(field, tree).toMesh()),
                new Option(
                        "provenance",
                        () -> plain.provenance(true).mesh(field, tree).toMesh()),
                new Option("welded", () -> plain.mesh(field, tree).toWeldedMesh()));
    }

    /** The steps that go with any mesher. */
    private static List<Option> steps(GridMesher mesher, int samples) {
        Grid grid = Formulas.cube(samples);
        Part ball = Part.of(
                SurfaceMesher.on(Formulas.cube(100)).mesh(Field.parse("translate(sphere(0.47), 0.5, 0.5, 0.5)")));
        return List.of(
                ofGyroid("plain", mesher),
                new Option("a part", () -> mesher.mesh(ball.solid())),
                new Option("within", () -> mesher.mesh(ball.filledWith(GYROID.below(0), grid))),
                new Option(
                        "fraction",
                        () -> VolumeFraction.of(0.4, grid)
                                .meshBelow(GYROID, mesher::mesh)
                                .mesh()),
                new Option("largest", () -> LargestPiece.defaults().keep(mesher.mesh(GYROID))),
                new Option("sample", () -> DataSampler.atCentroids("value").sample(mesher.mesh(GYROID), GYROID)));
    }

    private static Option ofGyroid(String name, GridMesher mesher) {
        return new Option(name, () -> mesher.mesh(GYROID));
    }

    /** Returns a sheared grid that covers about the unit cube. */
    private static Grid oblique(int samples) {
        double cell = 1.0 / (samples - 1);
        double shear = cell / 20;
        Frame frame =
                new Frame(Vec3.ZERO, new Vec3(cell, shear, 0), new Vec3(0, cell, shear), new Vec3(shear, 0, cell));
        return Grid.of(samples, samples, samples, frame);
    }

    /** Returns a label image: a gyroid's solid half, in shells of several labels. */
    private static Volume labels(Grid grid) {
        int side = grid.nodes(0);
        double[][] points = new double[3][side * side * side];
        for (int at = 0; at < points[0].length; at++) {
            int layer = at / (side * side);
            for (int axis = 0; axis < 3; axis++) {
                points[axis][at] = grid.coordinate(axis, at % side, at / side % side, layer);
            }
        }
        double[] values = new double[points[0].length];
        GYROID.evaluate(points[0], points[1], points[2], values);
        byte[] labels = new byte[values.length];
        for (int at = 0; at < labels.length; at++) {
            labels[at] = (byte) Math.max(0, Math.ceil(-4 * values[at]));
        }
        return Volume.of(grid, labels);
    }
}
