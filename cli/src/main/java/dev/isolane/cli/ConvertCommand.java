package dev.isolane.cli;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.convert.HexSplit;
import dev.isolane.mesh.convert.LargestPiece;
import dev.isolane.mesh.convert.NodeWelder;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.convert.PyramidSplit;
import dev.isolane.mesh.convert.SplitResult;
import dev.isolane.mesh.convert.TetSplitter;
import dev.isolane.mesh.convert.WedgeSplit;
import dev.isolane.mesh.tet.PeriodicPairs;
import dev.isolane.run.BadInputException;
import java.util.Arrays;
import java.util.Map;

final class ConvertCommand extends ChangeCommand {
    private static final Map<String, WedgeSplit> WEDGES = Map.of(
            "1to3c",
            WedgeSplit.CONFORMING,
            "1to3",
            WedgeSplit.INTO_3,
            "1to14",
            WedgeSplit.INTO_14,
            "1to36",
            WedgeSplit.INTO_36);
    private static final Map<String, HexSplit> HEXES = Map.of(
            "1to5or6c",
            HexSplit.CONFORMING,
            "1to5",
            HexSplit.INTO_5,
            "1to6",
            HexSplit.INTO_6,
            "1to24",
            HexSplit.INTO_24);
    private static final Map<String, PyramidSplit> PYRAMIDS =
            Map.of("1to2c", PyramidSplit.CONFORMING, "1to2", PyramidSplit.INTO_2, "1to4", PyramidSplit.INTO_4);

    private final Flag<Boolean> weld =
            flags.toggle("--weld", "Join nodes that lie within a millionth of the mesh's extent.");

    private final Flag<Boolean> tets =
            flags.toggle("--tets", "Split all volume elements into tets, with the element data 'parent'.");

    private final Flag<String> wedge =
            flags.optional("--wedge M", String.class, "1to3c (default), 1to3, 1to14 or 1to36.");

    private final Flag<String> hex =
            flags.optional("--hex M", String.class, "1to5or6c (default), 1to5, 1to6 or 1to24.");

    private final Flag<String> pyramid = flags.optional("--pyramid M", String.class, "1to2c (default), 1to2 or 1to4.");

    private final Flag<Boolean> boundary =
            flags.toggle("--boundary", "Keep only the boundary's faces, or a surface's border.");

    private final Flag<Boolean> largest = flags.toggle("--largest", "Keep only the largest piece.");

    private final Flag<String> order = flags.optional("--order 1|2", String.class, "Remove or add mid-edge nodes.");

    ConvertCommand() {
        super("Writes a mesh in another format, welded, as tets, as its boundary or in another order.");
    }

    @Override
    Mesh change(Mesh input, Context context) {
        Mesh mesh = input;
        if (weld.get()) {
            mesh = NodeWelder.defaults().execution(context.execution()).weld(mesh);
        }
        if (tets.get()) {
            mesh = split(mesh, context);
        } else if (wedge.isGiven() || hex.isGiven() || pyramid.isGiven()) {
            throw new BadInputException("--wedge, --hex and --pyramid say how to split, so they need --tets");
        }
        if (largest.get()) {
            mesh = LargestPiece.defaults()
                    .periodic(isPeriodic(mesh, context))
                    .execution(context.execution())
                    .keep(mesh);
        }
        if (boundary.get()) {
            mesh = BoundaryExtractor.defaults().execution(context.execution()).extract(mesh);
        }
        if (order.isGiven()) {
            Map<String, OrderConverter> orders =
                    Map.of("1", OrderConverter.toLinear(), "2", OrderConverter.toQuadratic());
            mesh = Values.choice("--order", order.get(), orders)
                    .execution(context.execution())
                    .convert(mesh);
        }
        return mesh;
    }

    /** Matching sides alone do not tell, since any symmetric mesh has them. */
    private static boolean isPeriodic(Mesh mesh, Context context) {
        if (!mesh.nodeData().containsKey(TetCommand.IMAGE_LABELS)) {
            return false;
        }
        try {
            for (int axis = 0; axis < 3; axis++) {
                PeriodicPairs.of(mesh, axis);
            }
            return true;
        } catch (BadInputException unmatched) {
            context.warn("pieces do not join across the sides: " + unmatched.getMessage());
            return false;
        }
    }

    private Mesh split(Mesh mesh, Context context) {
        TetSplitter splitter = TetSplitter.defaults().execution(context.execution());
        if (wedge.isGiven()) {
            splitter = splitter.wedges(Values.choice("--wedge", wedge.get(), WEDGES));
        }
        if (hex.isGiven()) {
            splitter = splitter.hexes(Values.choice("--hex", hex.get(), HEXES));
        }
        if (pyramid.isGiven()) {
            splitter = splitter.pyramids(Values.choice("--pyramid", pyramid.get(), PYRAMIDS));
        }
        SplitResult split = splitter.split(mesh);
        if (!split.isConforming()) {
            context.warn("the tets do not conform on " + Figures.count(split.mismatchedFaces(), "face")
                    + "; the default methods always conform");
        }
        long[] parents = Arrays.stream(split.parents()).asLongStream().toArray();
        return split.mesh().withElementData("parent", DataArray.of(1, parents));
    }
}
