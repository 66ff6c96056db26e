package dev.isolane.mesh.improve;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.CurvedAngles;
import dev.isolane.run.internal.Job;

/** Measures the tets of a mesh in which some are quadratic. */
final class CurvedTets {
    private static final int BLOCK = 1 << 14;

    private CurvedTets() {}

    static AngleRange anglesOf(Mesh mesh, Job job) {
        CurvedAngles[] blocks = new CurvedAngles[Math.floorDiv(mesh.elementCount() - 1, BLOCK) + 1];
        job.forRanges(
                "measuring angles",
                mesh.elementCount(),
                BLOCK,
                (from, to) -> blocks[from / BLOCK] = ofRange(mesh, from, to));
        double largest = Double.NEGATIVE_INFINITY;
        double smallest = Double.POSITIVE_INFINITY;
        for (CurvedAngles block : blocks) {
            if (block.isFolded()) {
                return new AngleRange(0, 180);
            }
            largest = Math.max(largest, block.largestCotangent());
            smallest = Math.min(smallest, block.smallestCotangent());
        }
        return new AngleRange(degrees(largest), degrees(smallest));
    }

    private static CurvedAngles ofRange(Mesh mesh, int from, int to) {
        CurvedAngles angles = new CurvedAngles();
        for (int element = from; element < to; element++) {
            ElementType type = mesh.type(element);
            if (type.linear() == ElementType.TET) {
                angles.include(type, mesh.coordinates(), mesh.connectivity(), mesh.offset(element));
            }
        }
        return angles;
    }

    private static double degrees(double cotangent) {
        return StrictMath.toDegrees(StrictMath.atan2(1, cotangent));
    }
}
