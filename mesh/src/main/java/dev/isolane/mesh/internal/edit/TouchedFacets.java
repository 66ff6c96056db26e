package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The facets that a trial has made, reshaped or removed, and where they were before it. One thread's scratch. */
public final class TouchedFacets {
    private final EditMesh mesh;
    private final Marks slots = new Marks();
    private final IntArrayList oldOrigins = new IntArrayList();
    private final DoubleArrayList oldCorners = new DoubleArrayList();

    /** Takes a triangle by its origin and its corners. */
    public interface Visitor {
        void visit(int origin, Vec3 a, Vec3 b, Vec3 c);
    }

    TouchedFacets(EditMesh mesh) {
        this.mesh = mesh;
    }

    public boolean isEmpty() {
        return slots.size() == 0;
    }

    /** Visits the facets as they were before the trial. */
    public void forEachOld(Visitor visitor) {
        double[] corners = oldCorners.elements();
        for (int index = 0; index < oldOrigins.size(); index++) {
            visitor.visit(
                    oldOrigins.getInt(index),
                    Xyz.point(corners, 3 * index),
                    Xyz.point(corners, 3 * index + 1),
                    Xyz.point(corners, 3 * index + 2));
        }
    }

    /** Visits the facets that stand in their place now. */
    public void forEachNew(Visitor visitor) {
        Simplices facets = mesh.facets;
        for (int position = 0; position < slots.size(); position++) {
            int facet = slots.get(position);
            if (facets.isAlive(facet)) {
                visitor.visit(
                        facets.origin(facet),
                        mesh.point(facets.node(facet, 0)),
                        mesh.point(facets.node(facet, 1)),
                        mesh.point(facets.node(facet, 2)));
            }
        }
    }

    Marks slots() {
        return slots;
    }

    /** Widens a box to hold the old facets. */
    void includeOld(double[] box) {
        double[] corners = oldCorners.elements();
        for (int at = 0; at < oldCorners.size(); at += 3) {
            for (int axis = 0; axis < 3; axis++) {
                double value = corners[at + axis];
                box[axis] = value < box[axis] ? value : box[axis];
                box[3 + axis] = value > box[3 + axis] ? value : box[3 + axis];
            }
        }
    }

    /** Must be called before a facet's slot changes. */
    void add(int facet) {
        if (slots.add(facet) && mesh.facets.isAlive(facet)) {
            oldOrigins.add(mesh.facets.origin(facet));
            double[] xyz = mesh.coordinates();
            for (int corner = 0; corner < 3; corner++) {
                int at = 3 * mesh.facets.node(facet, corner);
                oldCorners.add(xyz[at]);
                oldCorners.add(xyz[at + 1]);
                oldCorners.add(xyz[at + 2]);
            }
        }
    }

    void clear() {
        slots.clear();
        oldOrigins.clear();
        oldCorners.clear();
    }
}
