package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.PointIndex;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.run.internal.Job;
import java.util.stream.IntStream;

/** Makes a mesh of a shell's triangles, with each panel facing out of the body. */
final class OutwardFacets {
    /** Enough to outvote the few triangles of a panel that touch another. */
    private static final int VOTERS = 32;

    private final Shell shell;
    private final Winding winding;

    private OutwardFacets(Shell shell) {
        this.shell = shell;
        this.winding = new Winding(shell, shell.newSearch(0));
    }

    static Mesh of(Shell shell, Job job) {
        Panels panels = new Panels(bySlots(shell.triangles), job);
        OutwardFacets facets = new OutwardFacets(shell);
        int[] directions = IntStream.range(0, panels.count())
                .map(panel -> facets.direction(panels.trianglesOf(panel)))
                .toArray();
        TriangleList outwards = panels.list(directions, job);
        return Mesh.of(outwards.coordinates(), ElementType.TRIANGLE, outwards.nodes());
    }

    /** The tree keeps only corners, and those in one place become a node again. */
    private static TriangleList bySlots(SimplexTree tree) {
        PointIndex places = new PointIndex(tree.count() / 2);
        double[] xyz = tree.corners();
        int[] nodes = new int[3 * tree.count()];
        for (int corner = 0; corner < nodes.length; corner++) {
            nodes[corner] = places.add(xyz[3 * corner], xyz[3 * corner + 1], xyz[3 * corner + 2]);
        }
        return TriangleList.of(places.coordinates(), nodes);
    }

    /** Returns -1 if the body lies in front of most of these triangles, and else 1. */
    private int direction(int[] slots) {
        double lead = 0;
        for (int index = 0; index < slots.length; index += 1 + slots.length / VOTERS) {
            int slot = slots[index];
            int outwards = Integer.compare(depth(shell.beside(slot, -1)), depth(shell.beside(slot, 1)));
            lead += outwards * shell.triangles.areaNormal(slot).length();
        }
        return lead < 0 ? -1 : 1;
    }

    /** Counts the bodies around a point, so that a buried panel has a side too. Lids would blur that count. */
    private int depth(Vec3 point) {
        if (shell.isClosed()) {
            return Math.abs(winding.turnsAround(point));
        }
        return winding.isInside(point) ? 1 : 0;
    }
}
