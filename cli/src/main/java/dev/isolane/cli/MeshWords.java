package dev.isolane.cli;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import java.util.Locale;

/** How the command line speaks of meshes. */
final class MeshWords {
    private MeshWords() {}

    /** Returns the line that every finished command prints: counts, size and quality. */
    static String summary(Mesh mesh, MeshSummary summary) {
        String noun = mesh.types().size() == 1 ? noun(mesh.types().iterator().next()) : "element";
        String counts = counts(mesh.nodeCount(), mesh.elementCount(), noun);
        if (mesh.elementCount() == 0) {
            return counts;
        }
        return counts + measures(sizeName(summary), summary.size(), summary.worstQuality(), summary.meanQuality());
    }

    static String counts(long nodes, long elements, String noun) {
        return Figures.count(nodes, "node") + ", " + Figures.count(elements, noun);
    }

    static String measures(String sizeName, double size, double worstQuality, double meanQuality) {
        return ", " + sizeName + " " + Figures.of(size) + ", quality " + Figures.decimals(worstQuality, 3)
                + " at worst and " + Figures.decimals(meanQuality, 3) + " on average";
    }

    static String noun(ElementType type) {
        return (type.isQuadratic() ? "quadratic " : "") + type.linear().name().toLowerCase(Locale.ROOT);
    }

    static String sizeName(MeshSummary summary) {
        return switch (summary.dimension()) {
            case 1 -> "length";
            case 2 -> "area";
            default -> "volume";
        };
    }
}
