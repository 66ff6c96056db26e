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
        String counts = Figures.count(mesh.nodeCount(), "node") + ", " + Figures.count(mesh.elementCount(), noun);
        if (mesh.elementCount() == 0) {
            return counts;
        }
        return counts + ", " + sizeName(summary) + " " + Figures.of(summary.size()) + ", quality "
                + Figures.decimals(summary.worstQuality(), 3) + " at worst and "
                + Figures.decimals(summary.meanQuality(), 3) + " on average";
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
