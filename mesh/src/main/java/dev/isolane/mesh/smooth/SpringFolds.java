package dev.isolane.mesh.smooth;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;

/** Counts the elements that are inverted after a move. */
final class SpringFolds {

    private SpringFolds() {}

    /**
     * A surface element has no sign of its own. It counts if it faces against its old normal, but only in a mesh with a
     * new fold, since a surface that turned as a whole has inverted nothing.
     */
    static int invertedElements(Mesh before, Mesh after, Execution execution) {
        if (after.dimension() != 2) {
            return MeshSummary.of(after, execution).invertedElements();
        }
        Sides sides = before.topology(execution).sides();
        int turned = 0;
        boolean folded = false;
        try (Job job = Job.start(execution)) {
            for (int element = 0; element < before.elementCount(); element++) {
                job.poll(Job.UNREPORTED, element);
                if (before.type(element).dimension() == 2
                        && normal(before, element).dot(normal(after, element)) < 0) {
                    turned++;
                    folded = folded || foldsAgainstNeighbour(before, after, sides, element);
                }
            }
        }
        return folded ? turned : 0;
    }

    private static boolean foldsAgainstNeighbour(Mesh before, Mesh after, Sides sides, int element) {
        for (int side = 0; side < before.type(element).sideCount(); side++) {
            int other = sides.neighbour(element, side);
            if (other != Sides.NONE
                    && normal(before, element).dot(normal(before, other)) > 0
                    && normal(after, element).dot(normal(after, other)) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Crosses a quad's diagonals, or two edges of a triangle. */
    private static Vec3 normal(Mesh mesh, int element) {
        int last = mesh.type(element).cornerCount() - 1;
        return direction(mesh, element, 0, 2).cross(direction(mesh, element, 1, last));
    }

    /** Returns the step between two corners, brought near length 1 so that products of steps keep their sign. */
    private static Vec3 direction(Mesh mesh, int element, int from, int to) {
        Vec3 step = Xyz.step(mesh.coordinates(), mesh.node(element, from), mesh.node(element, to));
        double size = Math.abs(step.x()) + Math.abs(step.y()) + Math.abs(step.z());
        return size == 0 ? step : step.times(1 / size);
    }
}
