package dev.isolane.mesh;

import dev.isolane.run.CancelledException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the nodes and elements of a mesh are connected, for any mix of types, non-manifold and degenerate ones included.
 *
 * <p>Each part is built in linear time when it is first asked for, and then shared by all threads and by all meshes
 * that differ only in coordinates, data or sets. A cancelled build leaves nothing behind.
 */
public final class Topology {
    static final String STAGE = "connecting";
    static final int BLOCK = 1 << 14;

    private final Elements elements;
    private final Parts parts;
    private final int nodeCount;
    private final Execution execution;

    Topology(Elements elements, int nodeCount, Execution execution) {
        this.elements = elements;
        this.parts = elements.topology;
        this.nodeCount = nodeCount;
        this.execution = execution;
    }

    /** Returns for each node the elements that use it. */
    public Adjacency nodeElements() {
        return parts.nodeElements.get(execution, job -> NodeLinks.elementsOfNodes(elements, nodeCount, job));
    }

    /** Returns for each node the other ends of its edges. Edges join corners, so a mid-edge node has none. */
    public Adjacency nodeNeighbours() {
        return parts.nodeNeighbours.get(execution, job -> edges().neighbours(job));
    }

    /** Returns the distinct edges between corners. */
    public Edges edges() {
        return parts.edges.get(execution, job -> EdgeFinder.find(elements, nodeCount, job));
    }

    /** Returns the neighbours of volume elements across faces, and of surface elements across edges. */
    public Sides sides() {
        return parts.sides.get(execution, job -> SideMatcher.match(elements, nodeCount, job));
    }

    /** Returns each distinct face of the volume elements once, as a face of the highest element that has it. */
    public FaceSet faces() {
        return parts.faces.get(execution, job -> sides().distinctFaces());
    }

    /** Returns the faces that belong to just one volume element, in the order of the elements. */
    public FaceSet boundaryFaces() {
        return parts.boundaryFaces.get(execution, job -> sides().openFaces());
    }

    /**
     * Returns the edges that belong to just one surface element, as pairs of nodes in that element's direction. The
     * caller only reads the array.
     */
    public int[] borderEdges() {
        return parts.borderEdges.get(execution, job -> sides().openEdges());
    }

    /** Returns the groups of elements that are joined across sides. */
    public Pieces pieces() {
        return parts.pieces.get(execution, job -> new Pieces(elements, sides(), job));
    }

    /** What has been built so far for one connectivity. */
    static final class Parts {
        private final Once<Adjacency> nodeElements = new Once<>();
        private final Once<Adjacency> nodeNeighbours = new Once<>();
        private final Once<Edges> edges = new Once<>();
        private final Once<Sides> sides = new Once<>();
        private final Once<FaceSet> faces = new Once<>();
        private final Once<FaceSet> boundaryFaces = new Once<>();
        private final Once<int[]> borderEdges = new Once<>();
        private final Once<Pieces> pieces = new Once<>();
    }

    /** A part that one thread builds. The others wait for it, and can be cancelled meanwhile. */
    private static final class Once<T> {
        private static final int POLL_MILLIS = 10;

        private final Lock building = new ReentrantLock();
        private volatile @Nullable T value;

        T get(Execution execution, Function<Job, T> build) {
            T built = value;
            if (built != null) {
                return built;
            }
            try (Job job = Job.start(execution)) {
                awaitTurn(job);
                try {
                    built = value;
                    if (built == null) {
                        built = build.apply(job);
                        value = built;
                    }
                    return built;
                } finally {
                    building.unlock();
                }
            }
        }

        private void awaitTurn(Job job) {
            try {
                while (!building.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    job.checkCancelled(STAGE);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancelledException(STAGE);
            }
        }
    }
}
