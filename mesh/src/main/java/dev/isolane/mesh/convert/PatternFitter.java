package dev.isolane.mesh.convert;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.simd.internal.MeanRatio;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fits patterns to elements so that all tets are positive. An instance is one thread's scratch. */
final class PatternFitter {

    private static final int MOST_POINTS = 21;

    private final Mesh mesh;
    private final SplitMethods methods;
    private final AddedNodes added;
    private final double[] coordinates;
    private final int[] nodes = new int[MOST_POINTS];
    private final Map<SplitPattern, SplitPattern> mirrors = new HashMap<>();

    PatternFitter(Mesh mesh, SplitMethods methods, AddedNodes added, double[] coordinates) {
        this.mesh = mesh;
        this.methods = methods;
        this.added = added;
        this.coordinates = coordinates;
    }

    /** Returns a volume element's pattern, or null if it has no split into positive tets. */
    @Nullable
    SplitPattern fit(int element) {
        SplitPattern usual = methods.of(mesh, element);
        if (isPositive(element, usual)) {
            return usual;
        }
        SplitPattern mirrored = mirrors.computeIfAbsent(usual, SplitPattern::mirror);
        if (isPositive(element, mirrored)) {
            return mirrored;
        }
        SplitPattern repaired = repair(element, usual);
        return repaired != null ? repaired : repair(element, mirrored);
    }

    /** Leaves out the tets that repeated nodes collapse, and failing that tries other tets within the same faces. */
    private @Nullable SplitPattern repair(int element, SplitPattern pattern) {
        load(element, pattern);
        SplitPattern whole = pattern.keeping(tet -> hasDistinctNodes(pattern, tet));
        if (whole.size() > 0 && isPositive(element, whole)) {
            return whole;
        }
        ElementType type = mesh.type(element);
        if (methods.fixed(type) != null) {
            return null;
        }
        return new Refill(
                        type,
                        (a, b, c, d) -> isPositive(
                                mesh.node(element, a),
                                mesh.node(element, b),
                                mesh.node(element, c),
                                mesh.node(element, d)))
                .within(pattern);
    }

    /** Writes an element's tets into a connectivity. */
    void write(int element, SplitPattern pattern, int[] connectivity, int offset) {
        load(element, pattern);
        for (int slot = 0; slot < pattern.tets.length; slot++) {
            connectivity[offset + slot] = nodes[pattern.tets[slot]];
        }
    }

    private void load(int element, SplitPattern pattern) {
        for (int point = 0; point < pattern.points.length; point++) {
            nodes[point] = added.at(element, pattern.points[point]);
        }
    }

    private boolean isPositive(int element, SplitPattern pattern) {
        load(element, pattern);
        int[] tets = pattern.tets;
        for (int at = 0; at < tets.length; at += 4) {
            if (!isPositive(nodes[tets[at]], nodes[tets[at + 1]], nodes[tets[at + 2]], nodes[tets[at + 3]])) {
                return false;
            }
        }
        return true;
    }

    private boolean isPositive(int a, int b, int c, int d) {
        return MeanRatio.ofTet(coordinates, a, b, c, d) > Vectors.FLAT;
    }

    private boolean hasDistinctNodes(SplitPattern pattern, int tet) {
        for (int slot = 4 * tet; slot < 4 * tet + 4; slot++) {
            for (int earlier = 4 * tet; earlier < slot; earlier++) {
                if (nodes[pattern.tets[slot]] == nodes[pattern.tets[earlier]]) {
                    return false;
                }
            }
        }
        return true;
    }
}
