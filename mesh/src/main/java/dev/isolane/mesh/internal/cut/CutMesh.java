package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.sheet.Landing;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The lattice while it is cut: its tets on the edit kernel, the sheets that each node lies on, and the blocks that changed. */
final class CutMesh {
    /** A move must leave each tet this share of its volume. */
    private static final double LEAST_SHARE = 0.15;

    final Sheets sheets;
    final EditMesh mesh;
    final Simplices tets;
    final NodeSheets on;

    /** The blocks with tets that were made or reshaped. The caller clears it. */
    final BitSet changed = new BitSet();

    /** The nodes at which the lattice ends, on the bounds or within them. */
    final BitSet rim = new BitSet();

    private final Editor editor;
    private final int[] blockOfFirstTet;
    private final DoubleArrayList volumes = new DoubleArrayList();

    CutMesh(LatticeFill lattice, Sheets sheets, boolean periodic, Job job) {
        this.sheets = sheets;
        this.mesh = new EditMesh(Shape.bare(lattice.mesh, job), periodic ? lattice.periodicPairs() : new int[0], job);
        this.tets = mesh.tets;
        this.on = lattice.sides();
        this.editor = Editor.alone(mesh);
        for (int node = 0; node < lattice.mesh.nodeCount(); node++) {
            rim.set(node, tets.degree(node) < LatticeFill.TETS_PER_NODE);
        }
        this.blockOfFirstTet = new int[tets.firstCount()];
        for (int block = 0; block + 1 < lattice.starts.length; block++) {
            Arrays.fill(blockOfFirstTet, lattice.starts[block], lattice.starts[block + 1], block);
        }
    }

    int blockOf(int tet) {
        return blockOfFirstTet[tets.origin(tet)];
    }

    double length(int from, int to) {
        return Xyz.distance(mesh.coordinates(), from, to);
    }

    Vec3 between(int from, int to, double share) {
        return mesh.point(from).plus(Xyz.step(mesh.coordinates(), from, to).times(share));
    }

    /** Splits an edge and its images at a share of its length, and returns the new node or {@link Simplices#NONE}. */
    int split(int from, int to, double share) {
        editor.makeRoom();
        int middle = editor.split(from, to);
        if (middle == Simplices.NONE || !editor.move(middle, between(from, to, share))) {
            editor.undo();
            return Simplices.NONE;
        }
        if (!keep()) {
            return Simplices.NONE;
        }
        inherit(on, middle, from, to);
        for (int image : mesh.images.of(middle)) {
            rim.set(image, rim.get(from) && rim.get(to));
        }
        return middle;
    }

    /** Gives a node that has just split an edge, and its images, the sheets that both ends have. */
    void inherit(NodeSheets lists, int middle, int from, int to) {
        int[] ends = mesh.images.ofEdge(from, to);
        int[] middles = mesh.images.of(middle);
        for (int image = 0; image < middles.length; image++) {
            lists.set(middles[image], lists.common(ends[2 * image], ends[2 * image + 1]));
        }
    }

    /** Moves a node and its images, unless that would flatten a tet. */
    boolean move(int node, Vec3 target) {
        int[] moved = mesh.images.of(node);
        volumes.clear();
        for (int image : moved) {
            for (int index = 0; index < tets.degree(image); index++) {
                volumes.add(mesh.determinant(tets.around(image, index)));
            }
        }
        boolean sound = editor.move(node, target);
        int next = 0;
        for (int image : moved) {
            for (int index = 0; sound && index < tets.degree(image); index++) {
                sound = mesh.determinant(tets.around(image, index)) > LEAST_SHARE * volumes.getDouble(next++);
            }
        }
        if (!sound) {
            editor.undo();
        }
        return sound && keep();
    }

    /** Takes note that a node lies on a sheet without having moved. */
    void declareOn(int node, int sheet) {
        on.add(node, sheet);
        for (int index = 0; index < tets.degree(node); index++) {
            changed.set(blockOf(tets.around(node, index)));
        }
    }

    /** Returns a landing on all sheets of a node and of its images. */
    Landing onOwnSheets(int node, Landing landing) {
        landing.on(on.of(node));
        for (int image : mesh.images.of(node)) {
            for (int sheet : image == node ? new int[0] : on.of(image)) {
                landing.and(sheet, Xyz.step(mesh.coordinates(), node, image));
            }
        }
        return landing;
    }

    private boolean keep() {
        if (!editor.keep()) {
            return false;
        }
        Marks kept = editor.keptTets();
        for (int position = 0; position < kept.size(); position++) {
            changed.set(blockOf(kept.get(position)));
        }
        return true;
    }
}
