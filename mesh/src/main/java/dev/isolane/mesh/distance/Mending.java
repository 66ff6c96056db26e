package dev.isolane.mesh.distance;

import dev.isolane.mesh.internal.spatial.Welding;
import dev.isolane.run.internal.Job;
import java.util.stream.IntStream;

/**
 * Makes a boundary of a part's triangles: it closes gaps of rounding, turns triangles to agree with their neighbours,
 * and drops the walls that bodies share. Sound triangles keep their order and their corners.
 */
final class Mending {
    static final String STAGE = "mending the part";

    private Mending() {}

    /** Takes at least one triangle, and returns none if all lie back to back. */
    static TriangleList of(TriangleList stored, Job job) {
        double gap = Welding.gap(stored.coordinates(), stored.nodes());
        Panels panels = welded(new Panels(stored, job), gap, job);
        DoubledPanels doubled = new DoubledPanels(panels, gap, job);
        int[] copies = IntStream.range(0, panels.count()).map(doubled::copies).toArray();
        for (Assembly assembly : Assembly.faulty(panels, doubled, job)) {
            Rooms.of(assembly, panels, gap, job).ifPresent(rooms -> {
                Filling filling = new Filling(assembly, rooms, panels, doubled);
                for (int member = 0; member < assembly.members.length; member++) {
                    copies[assembly.members[member]] = filling.copies(member);
                }
            });
        }
        return panels.list(copies, job);
    }

    /** Near nodes in the midst of one panel are a fine detail, and stay apart. All others are a gap. */
    private static Panels welded(Panels panels, double gap, Job job) {
        TriangleList triangles = panels.triangles;
        int[] corners = triangles.nodes();
        int[] groups = new int[triangles.nodeCount()];
        for (int use = 0; use < corners.length; use++) {
            groups[corners[use]] = panels.panelOfUse(use);
        }
        for (int use = 0; use < corners.length; use++) {
            if (!panels.edges.isPaired(use)) {
                groups[panels.edges.lowerNode(use)] = Welding.NO_GROUP;
                groups[panels.edges.higherNode(use)] = Welding.NO_GROUP;
            }
        }
        // In a lone panel only the rim can have gaps, which spares most parts the search.
        int[] candidates = panels.count() > 1
                ? corners
                : IntStream.range(0, groups.length)
                        .filter(node -> groups[node] == Welding.NO_GROUP)
                        .toArray();
        int[] targets = Welding.targetsAcross(triangles.coordinates(), candidates, groups, gap, job);
        boolean joinsAny = IntStream.range(0, targets.length).anyMatch(node -> targets[node] != node);
        return joinsAny ? new Panels(triangles.renumbered(targets), job) : panels;
    }
}
