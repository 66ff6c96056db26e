package dev.isolane.mesh.smooth;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The mid-edge nodes that are not held. They ride on their edges, so a straight edge stays straight. */
final class SpringMidNodes {
    private final IntArrayList middles = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();

    SpringMidNodes(Mesh mesh, SpringNodes nodes) {
        boolean[] seen = new boolean[mesh.nodeCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            for (int edge = 0; type.isQuadratic() && edge < type.edgeCount(); edge++) {
                int middle = mesh.node(element, type.cornerCount() + edge);
                if (!seen[middle] && !nodes.isHeld(middle) && !nodes.hasSprings(middle)) {
                    seen[middle] = true;
                    middles.add(middle);
                    starts.add(mesh.node(element, type.edgeCorner(edge, 0)));
                    ends.add(mesh.node(element, type.edgeCorner(edge, 1)));
                }
            }
        }
    }

    /** Gives each end of an edge half of the force on its middle. */
    void passOn(double[] forces) {
        for (int index = 0; index < middles.size(); index++) {
            for (int axis = 0; axis < 3; axis++) {
                double half = forces[3 * middles.getInt(index) + axis] / 2;
                forces[3 * starts.getInt(index) + axis] += half;
                forces[3 * ends.getInt(index) + axis] += half;
            }
        }
    }

    /** Gives each middle without a prescribed displacement the mean of its ends'. */
    void follow(double[] displacements) {
        for (int index = 0; index < middles.size(); index++) {
            int middle = middles.getInt(index);
            if (!SpringLoads.isLoaded(displacements, middle)) {
                for (int axis = 0; axis < 3; axis++) {
                    displacements[3 * middle + axis] = displacements[3 * starts.getInt(index) + axis] / 2
                            + displacements[3 * ends.getInt(index) + axis] / 2;
                }
            }
        }
    }
}
