package dev.isolane.cli;

import dev.isolane.field.Frame;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.run.Execution;
import java.util.HashSet;
import java.util.Set;

/** Adds up the summary of a surface that passes slab by slab. */
final class SlabTally {
    /** The nodes of a seam lie far closer to its plane than this share of a cell. */
    private static final double NEAR_SEAM = 1e-3;

    private final Execution execution;

    /** Its product with a point rises by one from each layer of the grid to the next. */
    private final Vec3 upwards;

    private Set<Vec3> topNodes = Set.of();
    private double top = Double.NEGATIVE_INFINITY;
    private long nodes;
    private long elements;
    private boolean hasQuads;
    private double area;
    private double worstQuality = Double.POSITIVE_INFINITY;
    private double qualitySum;

    SlabTally(Frame frame, Execution execution) {
        this.execution = execution.reportingTo((stage, share) -> {});
        this.upwards = frame.stepI().cross(frame.stepJ()).times(1 / frame.determinant());
    }

    void add(Mesh slab) {
        MeshSummary summary = MeshSummary.of(slab, execution);
        nodes += newNodesOf(slab);
        elements += slab.elementCount();
        hasQuads |= slab.connectivity().length > 3L * slab.elementCount();
        area += summary.size();
        worstQuality = Math.min(worstQuality, summary.worstQuality());
        qualitySum += summary.meanQuality() * slab.elementCount();
    }

    /** Counts the nodes that the slab before did not have at its top, and remembers this one's top. */
    private int newNodesOf(Mesh slab) {
        int count = 0;
        double newTop = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < slab.nodeCount(); node++) {
            double height = slab.point(node).dot(upwards);
            count += height <= top + NEAR_SEAM && topNodes.contains(slab.point(node)) ? 0 : 1;
            newTop = Math.max(newTop, height);
        }
        top = newTop;
        topNodes = new HashSet<>();
        for (int node = 0; node < slab.nodeCount(); node++) {
            if (slab.point(node).dot(upwards) >= top - NEAR_SEAM) {
                topNodes.add(slab.point(node));
            }
        }
        return count;
    }

    boolean isEmpty() {
        return elements == 0;
    }

    String summary() {
        String counts = MeshWords.counts(nodes, elements, hasQuads || isEmpty() ? "element" : "triangle");
        return isEmpty() ? counts : counts + MeshWords.measures("area", area, worstQuality, qualitySum / elements);
    }
}
