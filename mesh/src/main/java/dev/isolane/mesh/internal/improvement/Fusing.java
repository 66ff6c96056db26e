package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Passes;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Merges into each corner the nodes that only rounding keeps apart from it. Where several sheets nearly touch, a cut leaves
 * such clusters, and no tets between them could be good. A policy on the edit kernel.
 */
final class Fusing implements Passes.Policy {
    private final EditMesh mesh;
    private final double reach;
    private final Marks reshaped = new Marks();

    private Fusing(EditMesh mesh, double reach) {
        this.mesh = mesh;
        this.reach = reach;
    }

    /** Looks at the corners of some tets, and tells whether any node within reach of one has gone. */
    static boolean run(EditMesh mesh, int[] tets, double reach, Ratings ratings, Job job) {
        Fusing fusing = new Fusing(mesh, reach);
        int[] corners = fusing.nodesOf(tets)
                .filter(node -> mesh.isPinned(node) && fusing.closeTo(node).length > 0)
                .toArray();
        if (corners.length > 0) {
            new Passes(mesh, fusing, job).run(corners, 1);
        }
        Gauge gauge = new Gauge();
        Arrays.stream(fusing.reshaped.toArray()).forEach(tet -> ratings.update(tet, gauge));
        return fusing.reshaped.size() > 0;
    }

    private IntStream nodesOf(int[] tets) {
        return Arrays.stream(tets)
                .flatMap(tet -> Arrays.stream(mesh.tets.nodes(tet)))
                .distinct();
    }

    private int[] closeTo(int corner) {
        return nodesOf(mesh.tets.star(corner))
                .filter(node -> node != corner && Xyz.distance(mesh.coordinates(), node, corner) < reach)
                .toArray();
    }

    @Override
    public int nodeOf(int corner) {
        return corner;
    }

    @Override
    public int growth() {
        return 0;
    }

    @Override
    public Consumer<Zone> workerFor(Editor editor) {
        return zone -> zone.items.forEach(corner -> {
            boolean fused = true;
            while (fused) {
                fused = Arrays.stream(closeTo(corner)).anyMatch(node -> fuse(node, corner, editor));
            }
        });
    }

    private boolean fuse(int node, int corner, Editor editor) {
        boolean alongSkin = mesh.facets.degree(node) == 0 || mesh.facets.joins(node, corner);
        if (alongSkin && editor.fuse(node, corner) && editor.keep()) {
            Arrays.stream(editor.keptTets().toArray()).forEach(reshaped::add);
            return true;
        }
        editor.undo();
        return false;
    }
}
