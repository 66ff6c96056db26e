package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.TetLocator;
import dev.isolane.mesh.internal.util.BoxSides;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import org.jspecify.annotations.Nullable;

/** The space that nodes must not leave: a box, and within it perhaps a background mesh. Any thread may ask. */
public final class Room {
    private final Bounds bounds;

    /** Those of a grid that is oblique or periodic. */
    private final @Nullable BoxSides sides;

    private final boolean periodic;
    private final @Nullable SimplexTree background;

    private Room(Bounds bounds, @Nullable BoxSides sides, boolean periodic, @Nullable SimplexTree background) {
        this.bounds = bounds;
        this.sides = sides;
        this.periodic = periodic;
        this.background = background;
    }

    public static Room of(Grid grid, boolean periodic) {
        boolean boundsSuffice = grid.frame().isAxisAligned() && !periodic;
        return new Room(
                grid.bounds(), boundsSuffice ? null : new BoxSides(Boxes.of(grid), grid.bounds()), periodic, null);
    }

    /** Returns the box around the elements of a mesh, which must have one. */
    public static Room around(Mesh mesh) {
        return new Room(Xyz.boundsOf(mesh.coordinates(), mesh.connectivity()), null, false, null);
    }

    /** Returns the space that a mesh of tets fills. */
    public static Room filledBy(Mesh tets, Job job) {
        SimplexTree tree = SimplexTree.ofTets(tets.coordinates(), tets.connectivity(), Job.UNREPORTED, job);
        return new Room(tree.bounds(), null, false, tree);
    }

    public boolean hasInBox(Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            double along = point.get(axis);
            if (!(along >= bounds.min().get(axis) && along <= bounds.max().get(axis))) {
                return false;
            }
        }
        return sides == null || sides.allows(point, point);
    }

    /** Tells whether a point lies in the background, if there is one. Nodes on its own boundary may miss by rounding. */
    public boolean hasInBackground(Vec3 point) {
        if (background == null) {
            return true;
        }
        TetLocator locator = new TetLocator(background);
        return locator.locate(point.x(), point.y(), point.z()) >= 0 && locator.distance() == 0;
    }

    /** Returns how many nodes must stand for a point: twice as many for each side of a periodic cell that it lies in. */
    public int copiesOf(Vec3 point) {
        return periodic && sides != null ? 1 << Integer.bitCount(sides.at(point)) : 1;
    }
}
