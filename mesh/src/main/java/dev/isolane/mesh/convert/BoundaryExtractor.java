package dev.isolane.mesh.convert;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Extracts the boundary of a mesh's elements of the highest dimension: the outward faces of a volume mesh, or the
 * border lines of a surface. Quadratic elements give quadratic ones, and a quad with a repeated node gives a triangle.
 *
 * <p>The result has no unused nodes. Each of its elements has the data and sets of the element that it bounds, and each
 * face set becomes an element set. Instances are immutable and thread-safe.
 */
public final class BoundaryExtractor {
    private static final String STAGE = "extracting the boundary";

    private final Execution execution;

    private BoundaryExtractor(Execution execution) {
        this.execution = execution;
    }

    /** Returns the extractor that runs on all cores. */
    public static BoundaryExtractor defaults() {
        return new BoundaryExtractor(Execution.allCores());
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public BoundaryExtractor execution(Execution execution) {
        return new BoundaryExtractor(execution);
    }

    /** Returns the boundary, which is empty for a closed surface. */
    public Mesh extract(Mesh mesh) {
        Mesh source = new Markers(mesh, execution).asSets();
        FaceSet open = openSides(source);
        try (Job job = Job.start(execution)) {
            MeshAssembly elements = new MeshAssembly(
                    open.count(), index -> sideType(source, open.element(index), open.face(index)), job, STAGE);
            for (int index = 0; index < open.count(); index++) {
                addSide(source, open.element(index), open.face(index), elements);
            }
            int[] owners = IntStream.range(0, open.count()).map(open::element).toArray();
            Lineage lineage = new Lineage(owners, source.elementCount());
            Mesh boundary = lineage.carryElements(source, elements.onUsedNodesOf(source));
            return boundary.withElementSets(faceSetsAsElements(source, boundary, open, lineage));
        }
    }

    private FaceSet openSides(Mesh mesh) {
        if (mesh.dimension() == 3) {
            return mesh.topology(execution).boundaryFaces();
        }
        Sides sides = mesh.topology(execution).sides();
        FaceList open = new FaceList();
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            for (int side = 0; type.dimension() == 2 && side < type.sideCount(); side++) {
                if (sides.isOpen(element, side)) {
                    open.add(element, side);
                }
            }
        }
        return open.toSet();
    }

    private static ElementType sideType(Mesh mesh, int element, int side) {
        ElementType type = mesh.type(element);
        ElementType linear = switch (Integer.bitCount(keptCorners(mesh, element, side))) {
            case 2 -> ElementType.LINE;
            case 3 -> ElementType.TRIANGLE;
            default -> ElementType.QUAD;
        };
        return type.isQuadratic() ? linear.quadratic() : linear;
    }

    /** Returns a bit for each position around a side whose node differs from the next one. */
    private static int keptCorners(Mesh mesh, int element, int side) {
        ElementType type = mesh.type(element);
        int corners = type.sideCornerCount(side);
        int kept = 0;
        for (int position = 0; position < corners; position++) {
            int next = type.sideCorner(side, (position + 1) % corners);
            if (mesh.node(element, type.sideCorner(side, position)) != mesh.node(element, next)) {
                kept |= 1 << position;
            }
        }
        return kept;
    }

    private static void addSide(Mesh mesh, int element, int side, MeshAssembly elements) {
        ElementType type = mesh.type(element);
        int corners = type.sideCornerCount(side);
        int kept = keptCorners(mesh, element, side);
        for (int position = 0; position < corners; position++) {
            if ((kept >> position & 1) != 0) {
                elements.add(mesh.node(element, type.sideCorner(side, position)));
            }
        }
        int edges = corners == 2 ? 1 : corners;
        for (int position = 0; type.isQuadratic() && position < edges; position++) {
            if ((kept >> position & 1) != 0) {
                int edge = type.edgeBetween(
                        type.sideCorner(side, position), type.sideCorner(side, (position + 1) % corners));
                elements.add(mesh.node(element, type.cornerCount() + edge));
            }
        }
    }

    /** A face set joins an element set of the same name. */
    private static Map<String, int[]> faceSetsAsElements(Mesh source, Mesh boundary, FaceSet open, Lineage lineage) {
        Map<String, int[]> sets = new LinkedHashMap<>();
        source.faceSets().forEach((name, faces) -> {
            IntArrayList members = new IntArrayList(boundary.elementSets().getOrDefault(name, new int[0]));
            for (int index = 0; index < faces.count(); index++) {
                int first = lineage.firstChild(faces.element(index));
                for (int child = first; child < first + lineage.childCount(faces.element(index)); child++) {
                    if (open.face(child) == faces.face(index)) {
                        members.add(child);
                    }
                }
            }
            sets.put(
                    name,
                    Arrays.stream(members.toIntArray()).sorted().distinct().toArray());
        });
        return sets;
    }
}
