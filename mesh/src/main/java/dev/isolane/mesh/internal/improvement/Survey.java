package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** What one pass over the tets of a mesh finds. Tets are given by their element numbers. */
public final class Survey {
    private static final int BLOCK = 1 << 14;

    final Extremes extremes = new Extremes();
    final IntArrayList flat = new IntArrayList();
    final IntArrayList inverted = new IntArrayList();

    private int badCount;

    private Survey() {}

    /** Measures the tets, quadratic ones by their corners. */
    public static Survey of(Mesh mesh, Goal goal, Job job) {
        Survey[] blocks = new Survey[Math.floorDiv(mesh.elementCount() - 1, BLOCK) + 1];
        job.forRanges(
                "measuring angles",
                mesh.elementCount(),
                BLOCK,
                (from, to) -> blocks[from / BLOCK] = ofRange(mesh, goal, from, to));
        Survey whole = new Survey();
        for (Survey block : blocks) {
            whole.extremes.include(block.extremes);
            whole.badCount += block.badCount;
            whole.flat.addAll(block.flat);
            whole.inverted.addAll(block.inverted);
        }
        return whole;
    }

    public Extremes extremes() {
        return extremes;
    }

    /** Returns how many tets miss the goal. */
    public int badCount() {
        return badCount;
    }

    private static Survey ofRange(Mesh mesh, Goal goal, int from, int to) {
        Survey survey = new Survey();
        Gauge gauge = new Gauge();
        int[] nodes = mesh.connectivity();
        for (int element = from; element < to; element++) {
            ElementType type = mesh.type(element);
            if (type == ElementType.TET || type == ElementType.TET10) {
                int at = mesh.offset(element);
                gauge.measure(mesh.coordinates(), nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3]);
                survey.include(element, gauge, goal);
            }
        }
        return survey;
    }

    private void include(int element, Gauge gauge, Goal goal) {
        extremes.include(gauge);
        if (!goal.isMetBy(gauge)) {
            badCount++;
        }
        if (!gauge.isPositive()) {
            (gauge.isInverted() ? inverted : flat).add(element);
        }
    }
}
