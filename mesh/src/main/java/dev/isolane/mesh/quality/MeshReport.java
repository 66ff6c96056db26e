package dev.isolane.mesh.quality;

import dev.isolane.field.Bounds;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.spatial.CrossingFaces;
import dev.isolane.mesh.internal.spatial.SurfaceTriangles;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a mesh holds and whether it is fit to solve on.
 *
 * <p>Pieces, angles and defects are those of the elements of the highest dimension. The edges of a volume mesh are
 * judged on its boundary. Overlaps are found where faces cross, so a body that lies wholly in another is not.
 */
public final class MeshReport {
    private final MeshSummary summary;
    private final Map<ElementType, Integer> elementCounts;
    private final Optional<Bounds> bounds;
    private final int unusedNodes;
    private final int pieces;
    private final SideDefects edges;
    private final SideDefects faces;
    private final int crossingFaces;
    private final Angles angles;

    private MeshReport(Mesh mesh, Execution execution) {
        Xyz.requireFinite(mesh);
        summary = MeshSummary.of(mesh, execution);
        elementCounts = countTypes(mesh);
        bounds = boundsOf(mesh);
        unusedNodes = countUnusedNodes(mesh);
        pieces = countPieces(mesh, execution);
        edges = SideDefects.ofEdges(mesh, execution);
        faces = SideDefects.ofFaces(mesh, execution);
        crossingFaces = countCrossingFaces(mesh, execution);
        angles = Angles.of(mesh, execution);
    }

    /** Examines a mesh on all cores, and builds its topology to do so. */
    public static MeshReport of(Mesh mesh) {
        return of(mesh, Execution.allCores());
    }

    /** Like {@link #of(Mesh)}, with these threads, progress and cancellation. */
    public static MeshReport of(Mesh mesh, Execution execution) {
        return new MeshReport(mesh, execution);
    }

    private static Map<ElementType, Integer> countTypes(Mesh mesh) {
        Map<ElementType, Integer> counts = new EnumMap<>(ElementType.class);
        for (ElementType type : mesh.types()) {
            IntStream elements = IntStream.range(0, mesh.elementCount());
            counts.put(type, (int)
                    elements.filter(element -> mesh.type(element) == type).count());
        }
        return Collections.unmodifiableMap(counts);
    }

    private static Optional<Bounds> boundsOf(Mesh mesh) {
        if (mesh.nodeCount() == 0) {
            return Optional.empty();
        }
        return Optional.of(Xyz.boundsOf(
                mesh.coordinates(), IntStream.range(0, mesh.nodeCount()).toArray()));
    }

    private static int countUnusedNodes(Mesh mesh) {
        BitSet used = new BitSet(mesh.nodeCount());
        for (int node : mesh.connectivity()) {
            used.set(node);
        }
        return mesh.nodeCount() - used.cardinality();
    }

    private static int countPieces(Mesh mesh, Execution execution) {
        Pieces all = mesh.topology(execution).pieces();
        int dimension = mesh.dimension();
        return (int) IntStream.range(0, all.count())
                .filter(piece -> mesh.type(all.firstElement(piece)).dimension() == dimension)
                .count();
    }

    private static int countCrossingFaces(Mesh mesh, Execution execution) {
        try (Job job = Job.start(execution)) {
            SurfaceTriangles triangles = SurfaceTriangles.of(mesh, job);
            int[] crossing = CrossingFaces.among(mesh.coordinates(), triangles.nodes(), job);
            return (int) IntStream.of(crossing).map(triangles::face).distinct().count();
        }
    }

    /** Returns the size, the quality figures and the inverted elements. */
    public MeshSummary summary() {
        return summary;
    }

    /** Returns the number of elements of each type that occurs. */
    public Map<ElementType, Integer> elementCounts() {
        return elementCounts;
    }

    /** Returns the box around the nodes, if there are any. */
    public Optional<Bounds> bounds() {
        return bounds;
    }

    /** Returns the number of nodes that no element uses. */
    public int unusedNodes() {
        return unusedNodes;
    }

    /** Returns the number of pieces, which join across faces, or across edges in a surface. */
    public int pieces() {
        return pieces;
    }

    /** Returns the number of edges with one surface element or boundary face. */
    public int openEdges() {
        return edges.open();
    }

    /** Returns the number of edges with more than two surface elements or boundary faces. */
    public int nonManifoldEdges() {
        return edges.nonManifold();
    }

    /** Returns the number of edges whose two surface elements or boundary faces face opposite ways. */
    public int misorientedEdges() {
        return edges.misoriented();
    }

    /** Returns the number of faces with more than two volume elements. */
    public int nonManifoldFaces() {
        return faces.nonManifold();
    }

    /**
     * Returns the number of surface elements or boundary faces that pass through another. Quads and quadratic faces count
     * as the flat triangles between their nodes. Faces that only touch or lie flush do not cross.
     */
    public int crossingFaces() {
        return crossingFaces;
    }

    /** Returns the least {@link Measure#SMALLEST_ANGLE}, or NaN if there are none. */
    public double smallestAngle() {
        return angles.smallest();
    }

    /** Returns the greatest {@link Measure#LARGEST_ANGLE}, or NaN if there are none. */
    public double largestAngle() {
        return angles.largest();
    }

    /** Tells whether no element is inverted or flat, no edge or face non-manifold or misoriented, and no faces cross. */
    public boolean isValid() {
        return summary.invertedElements() == 0
                && summary.flatElements() == 0
                && nonManifoldEdges() == 0
                && misorientedEdges() == 0
                && nonManifoldFaces() == 0
                && crossingFaces == 0;
    }
}
