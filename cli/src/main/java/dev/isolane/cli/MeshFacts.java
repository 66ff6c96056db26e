package dev.isolane.cli;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.quality.MeshSummary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;

/** What {@code info} tells of a mesh. */
final class MeshFacts {
    private static final int LONGEST_BAR = 40;

    private MeshFacts() {}

    static Facts of(Mesh mesh, MeshReport report) {
        Facts facts = new Facts().add("kind", "mesh");
        addContents(facts, mesh, report);
        addValidity(facts, report);
        if (mesh.elementCount() > 0) {
            addQuality(facts, report);
        }
        return facts;
    }

    private static void addContents(Facts facts, Mesh mesh, MeshReport report) {
        Map<String, Integer> types = new LinkedHashMap<>();
        report.elementCounts().forEach((type, count) -> types.put(MeshWords.noun(type), count));
        facts.add("nodes", mesh.nodeCount())
                .add("elements", mesh.elementCount())
                .add("types", types);
        report.bounds().ifPresent(facts::addBounds);
        facts.add(MeshWords.sizeName(report.summary()), report.summary().size())
                .add("node_data", sizes(mesh.nodeData(), DataArray::components))
                .add("element_data", sizes(mesh.elementData(), DataArray::components))
                .add("node_sets", sizes(mesh.nodeSets(), members -> members.length))
                .add("element_sets", sizes(mesh.elementSets(), members -> members.length))
                .add("face_sets", sizes(mesh.faceSets(), FaceSet::count));
    }

    private static <T> Map<String, Integer> sizes(Map<String, T> named, ToIntFunction<T> size) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        named.forEach((name, value) -> sizes.put(name, size.applyAsInt(value)));
        return sizes;
    }

    private static void addValidity(Facts facts, MeshReport report) {
        facts.add("pieces", report.pieces())
                .add("unused_nodes", report.unusedNodes())
                .add("open_edges", report.openEdges())
                .add("non_manifold_edges", report.nonManifoldEdges())
                .add("misoriented_edges", report.misorientedEdges())
                .add("non_manifold_faces", report.nonManifoldFaces())
                .add("crossing_faces", report.crossingFaces())
                .add("inverted_elements", report.summary().invertedElements())
                .add("flat_elements", report.summary().flatElements())
                .add("valid", report.isValid());
    }

    private static void addQuality(Facts facts, MeshReport report) {
        MeshSummary summary = report.summary();
        facts.add("smallest_angle", report.smallestAngle())
                .add("largest_angle", report.largestAngle())
                .add("worst_quality", summary.worstQuality())
                .add("worst_element", summary.worstElement())
                .add("mean_quality", summary.meanQuality())
                .add("quality_histogram", summary.histogram(), bars(summary.histogram()));
    }

    private static String bars(List<Integer> counts) {
        int most = Math.max(1, Collections.max(counts));
        int digits = Integer.toString(most).length();
        StringJoiner lines = new StringJoiner("\n");
        for (int bin = 0; bin < counts.size(); bin++) {
            String range = Figures.decimals((double) bin / counts.size(), 1) + " to "
                    + Figures.decimals((bin + 1.0) / counts.size(), 1);
            String count = counts.get(bin).toString();
            String bar = "#".repeat((int) Math.ceil((double) LONGEST_BAR * counts.get(bin) / most));
            lines.add((range + " ".repeat(2 + digits - count.length()) + count + " " + bar).stripTrailing());
        }
        return lines.toString();
    }
}
