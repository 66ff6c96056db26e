package dev.isolane.mesh.distance;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Panels that hang together at junctions, the edges of more than two triangles. Repeats are left out. */
final class Assembly {
    /** In rising order. */
    final int[] members;

    /** The uses of each junction. */
    final List<int[]> junctions = new ArrayList<>();

    private Assembly(int[] members) {
        this.members = members;
    }

    /** Returns the assemblies that are no proper boundary as they stand. */
    static List<Assembly> faulty(Panels panels, DoubledPanels doubled, Job job) {
        List<int[]> junctions = junctions(panels, doubled, job);
        DisjointSets joined = new DisjointSets(panels.count());
        for (int[] junction : junctions) {
            for (int use : junction) {
                joined.join(panels.panelOfUse(junction[0]), panels.panelOfUse(use));
            }
        }
        int[] numbers = joined.groupNumbers();
        Buckets groups = Buckets.of(numbers, panels.count(), Mending.STAGE, job);
        Assembly[] byNumber = new Assembly[panels.count()];
        List<Assembly> faulty = new ArrayList<>();
        for (int[] junction : junctions) {
            int number = numbers[panels.panelOfUse(junction[0])];
            if (byNumber[number] == null && !isSound(junction, panels, doubled)) {
                byNumber[number] =
                        new Assembly(Arrays.copyOfRange(groups.items(), groups.start(number), groups.end(number)));
                faulty.add(byNumber[number]);
            }
        }
        for (int[] junction : junctions) {
            Assembly assembly = byNumber[numbers[panels.panelOfUse(junction[0])]];
            if (assembly != null) {
                assembly.junctions.add(junction);
            }
        }
        return faulty;
    }

    private static List<int[]> junctions(Panels panels, DoubledPanels doubled, Job job) {
        EdgeRings edges = panels.edges;
        List<int[]> junctions = new ArrayList<>();
        for (int use = 0; use < edges.useCount(); use++) {
            job.poll(Mending.STAGE, use);
            if (edges.branches(use) && edges.isFirst(use)) {
                int[] kept = Arrays.stream(edges.ring(use))
                        .filter(other -> !doubled.isRepeat(panels.panelOfUse(other)))
                        .toArray();
                if (kept.length > 0) {
                    junctions.add(kept);
                }
            }
        }
        return junctions;
    }

    /** As many triangles must run along the edge one way as the other, and none may be there twice. */
    private static boolean isSound(int[] junction, Panels panels, DoubledPanels doubled) {
        int surplus = 0;
        for (int use : junction) {
            int copies = doubled.copies(panels.panelOfUse(use));
            if (Math.abs(copies) > 1) {
                return false;
            }
            surplus += copies * panels.direction(use);
        }
        return surplus == 0;
    }
}
