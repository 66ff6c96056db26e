package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import java.util.DoubleSummaryStatistics;

/** Gives a spring's stiffness from the step between its ends, in any units. Shared by all threads. */
final class SpringLaw {
    // Some units in the last place of the largest coordinate. A shorter spring's stiffness would be made of rounding
    // errors, and so large that it would round away the other springs of its row.
    private static final double NOISE = 0x1p-48;
    private static final int LARGEST_EXPONENT = 1000;

    private final double[] xyz;
    private final Adjacency neighbours;
    private final SpringSettings settings;
    // A power of two that brings the coordinates near 1, where their squares neither overflow nor vanish.
    private final double scale;
    private final double factor;
    private double standIn = Double.NaN;

    SpringLaw(Mesh mesh, SpringSettings settings) {
        this.xyz = mesh.coordinates();
        this.neighbours = mesh.topology(settings.execution).nodeNeighbours();
        this.settings = settings;
        int exponent = -LARGEST_EXPONENT;
        for (int at = 0; at < xyz.length; at++) {
            if (neighbours.size(at / 3) > 0) {
                exponent = Math.max(exponent, Math.getExponent(xyz[at]));
            }
        }
        this.scale = Math.scalb(1.0, -exponent);
        this.factor = settings.stiffness * scale;
    }

    /** Returns the stiffness of a spring at a node. */
    double stiffness(int node, double dx, double dy, double dz) {
        double length = scaledLength(dx, dy, dz);
        double stiffness = length > NOISE ? factor / length : settings.stiffness / standIn(node);
        if (!(stiffness >= Double.MIN_NORMAL && stiffness <= Double.MAX_VALUE)) {
            throw new BadInputException("the stiffness of a spring at node " + node + " is out of range: " + stiffness);
        }
        return stiffness;
    }

    private double scaledLength(double dx, double dy, double dz) {
        double x = dx * scale;
        double y = dy * scale;
        double z = dz * scale;
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Found on first use, since most meshes have no spring of length zero. */
    private synchronized double standIn(int node) {
        if (Double.isNaN(standIn)) {
            standIn = settings.zeroLength.resolve(this::edgeLengths);
        }
        if (Double.isInfinite(standIn)) {
            throw new BadInputException("a spring at node " + node
                    + " has no length, and nor has any edge; give a length for zero-length springs");
        }
        return standIn;
    }

    private DoubleSummaryStatistics edgeLengths() {
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        for (int node = 0; node < neighbours.rows(); node++) {
            for (int index = neighbours.start(node); index < neighbours.end(node); index++) {
                int a = 3 * node;
                int b = 3 * neighbours.item(index);
                double length = scaledLength(xyz[b] - xyz[a], xyz[b + 1] - xyz[a + 1], xyz[b + 2] - xyz[a + 2]);
                if (length > NOISE) {
                    lengths.accept(length / scale);
                }
            }
        }
        return lengths;
    }
}
