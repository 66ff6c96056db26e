package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.lod.BlockLayout;
import dev.isolane.mesh.lod.LodMesher;
import dev.isolane.mesh.lod.LodWorld;
import java.io.IOException;
import java.util.List;

/** How the cost of a world grows with its width, and what a moved focus costs. A case is a landscape. */
final class LodWorldSuite implements Suite {
    private static final int LEVELS = 4;
    private static final int WIDE_LEVELS = LEVELS + 4;

    /** Some steps cross the borders of coarse blocks and others do not, so a walk is timed. */
    private static final int STEPS = 8;

    @Override
    public List<String> defaultCases() {
        return List.of("terrain");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Field field = Landscapes.field(name);
        BlockLayout layout = Landscapes.world(LEVELS);
        Work narrow = whole(field, layout);
        Work wide = whole(field, Landscapes.world(WIDE_LEVELS));
        LodWorld start = LodMesher.on(layout).mesh(field, Landscapes.treeAfter(layout, 0));

        double[] seconds = Timing.medians(narrow, wide, () -> walked(start));
        report.timeRatio("16 times as wide, 4 more levels, time", seconds[1], seconds[0], Goal.atMost(4));
        long narrowPeak = Heap.of(narrow).peak();
        long widePeak = Heap.of(wide).peak();
        String peaks = (widePeak >> 10) + " kB / " + (narrowPeak >> 10) + " kB";
        report.ratio(
                "16 times as wide, 4 more levels, peak heap", (double) widePeak / narrowPeak, peaks, Goal.atMost(4));
        report.timeRatio(
                "meshing it all / a step of one finest block", seconds[0], seconds[2] / STEPS, Goal.atLeast(3));
        LodWorld end = walked(start);
        report.requireIdentical(
                end.toMesh(), LodMesher.on(layout).mesh(field, end.tree()).toMesh());
    }

    /** The mesher is made once, as a host would keep it. Selecting the tree is part of the work. */
    private static Work whole(Field field, BlockLayout layout) {
        LodMesher mesher = LodMesher.on(layout);
        return () -> mesher.mesh(field, Landscapes.treeAfter(layout, 0));
    }

    private static LodWorld walked(LodWorld start) {
        LodWorld world = start;
        for (int step = 1; step <= STEPS; step++) {
            world = world.updated(Landscapes.treeAfter(world.tree().layout(), step));
        }
        return world;
    }
}
