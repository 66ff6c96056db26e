package dev.isolane.cli;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.lod.BlockId;
import dev.isolane.mesh.lod.BlockLayout;
import dev.isolane.mesh.lod.LodMesher;
import dev.isolane.mesh.lod.LodWorld;
import dev.isolane.mesh.lod.Octree;
import dev.isolane.run.BadInputException;
import java.util.Arrays;
import java.util.stream.Collectors;

final class LodCommand extends MesherCommand {
    /** The search for NaN keeps to about this many cells a side, since a world's finest grid is never sampled whole. */
    private static final int SEARCHED_CELLS = 256;

    private final Flag<Vec3> focus =
            flags.optional("--focus x,y,z", Vec3.class, "Where blocks are finest. Default: the middle.");

    private final Flag<Integer> blockSize =
            flags.withDefault("--block N", 32, "The cells along a block's side, an even number. Default: 32.");

    private final Flag<Integer> levels = flags.optional(
            "--levels N", Integer.class, "The number of levels. Default: as many as have blocks that fit the bounds.");

    private final Flag<Double> detail = flags.withDefault(
            "--detail D", 2.0, "A block splits while the focus is nearer than D times its side. Default: 2.");

    private final Flag<Boolean> mip = flags.toggle("--mip", "Smooth a volume to suit each level's spacing.");

    private final Flag<Boolean> normals = flags.toggle("--normals", "Store unit normals as the node data 'normal'.");

    private final Flag<Boolean> provenance =
            flags.toggle("--provenance", "Store each node's two samples and its fraction as node data.");

    private final Flag<Boolean> weld =
            flags.toggle("--weld", "Let blocks share the nodes of their seams. --largest does so too.");

    LodCommand() {
        super("Meshes a surface in blocks that grow coarser away from a focus. --cell is the finest spacing.");
    }

    @Override
    Mesh mesh(Model model, Context context) {
        BlockLayout layout = layout(model);
        Vec3 middle = layout.bounds().min().plus(layout.bounds().extent().times(0.5));
        Octree tree = Octree.around(layout, focus.value().orElse(middle), detail.get());
        LodWorld world = LodMesher.on(layout)
                .normals(normals.get())
                .provenance(provenance.get())
                .execution(context.execution())
                .mesh(mip.get() ? mipmapped(model.solid(), context) : model.solid(), tree);
        describe(tree, context);
        model.warnOfSurprisesOn(coarseGrid(layout), context);
        return weld.get() || keepsLargest() ? world.toWeldedMesh() : world.toMesh();
    }

    @Override
    VolumeFraction fraction(double share, Model model, Context context) {
        throw new BadInputException(
                "--fraction needs one cell size: let the surface command find the level, and give it as --level");
    }

    /** Coarse blocks leave out detail on purpose. */
    @Override
    boolean mayLoseThinParts() {
        return false;
    }

    @Override
    double sampleSpacing(Model model) {
        return layout(model).spacing(0);
    }

    /** Takes the flags as they are typed. A grid would stretch the cell to fit the bounds, and limit their size. */
    private BlockLayout layout(Model model) {
        Bounds bounds = model.options().bounds().orElseGet(() -> model.grid().bounds());
        Vec3 cell =
                model.options().cell().orElseGet(() -> cubeWithin(model.grid().frame()));
        return BlockLayout.of(
                bounds, cell, blockSize.get(), levels.isGiven() ? levels.get() : levelsThatFit(bounds, cell));
    }

    private static Vec3 cubeWithin(Frame voxel) {
        double side = Math.min(
                voxel.stepI().length(),
                Math.min(voxel.stepJ().length(), voxel.stepK().length()));
        return new Vec3(side, side, side);
    }

    private int levelsThatFit(Bounds bounds, Vec3 cell) {
        double cells = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            cells = Math.min(cells, Math.rint(bounds.extent().get(axis) / cell.get(axis)));
        }
        return Math.max(1, Math.min(1 + Math.getExponent(cells / blockSize.get()), BlockLayout.MAX_LEVELS));
    }

    private static Solid mipmapped(Solid solid, Context context) {
        if (!(solid.field() instanceof Volume volume)) {
            throw new BadInputException("--mip applies only to a volume by itself; a formula can use h");
        }
        Field pyramid = volume.mipmapped(context.execution());
        return solid.isAbove() ? pyramid.above(solid.level()) : pyramid.below(solid.level());
    }

    private static Grid coarseGrid(BlockLayout layout) {
        Vec3 cell = layout.cellSize();
        Vec3 extent = layout.bounds().extent();
        while (Math.max(extent.x() / cell.x(), Math.max(extent.y() / cell.y(), extent.z() / cell.z()))
                > SEARCHED_CELLS) {
            cell = cell.times(2);
        }
        return Grid.of(layout.bounds(), cell);
    }

    private static void describe(Octree tree, Context context) {
        BlockLayout layout = tree.layout();
        int[] counts = new int[layout.levels()];
        tree.blocks().forEach(block -> counts[block.level()]++);
        String byLevel = Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        context.note(Figures.count(tree.blocks().size(), "block") + "; from level 0 up: " + byLevel);

        BlockId last = tree.blocks().get(tree.blocks().size() - 1);
        Vec3 farCorner = layout.boundsOf(last).max();
        if (farCorner.minus(layout.bounds().max()).length() > layout.spacing(0)) {
            context.note("whole blocks reach past the bounds, up to " + Figures.of(farCorner));
        }
    }
}
