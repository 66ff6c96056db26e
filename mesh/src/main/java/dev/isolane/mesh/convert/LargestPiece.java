package dev.isolane.mesh.convert;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Keeps the largest of a mesh's {@link Pieces} by volume; of equal ones, the first.
 *
 * <p>A closed surface keeps its cavities, and counts by the volume that it encloses. A cavity is a closed piece right
 * inside it that faces the other way. If the piece with the largest area is open or misoriented, that one is kept alone.
 *
 * <p>Elements of a lower dimension stay if all of their nodes do. Nodes and elements keep their order, data and sets,
 * and no node is unused. Instances are immutable and thread-safe.
 */
public final class LargestPiece {
    static final String STAGE = "keeping the largest piece";

    private final boolean periodic;
    private final Execution execution;

    private LargestPiece(boolean periodic, Execution execution) {
        this.periodic = periodic;
        this.execution = execution;
    }

    /** Returns the operation that runs on all cores. */
    public static LargestPiece defaults() {
        return new LargestPiece(false, Execution.allCores());
    }

    /**
     * Sets whether pieces also join across opposite sides of a periodic mesh, so that the result is periodic too. The
     * sides are the node sets {@code XMIN} to {@code ZMAX}. The default is off.
     */
    public LargestPiece periodic(boolean periodic) {
        return new LargestPiece(periodic, execution);
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public LargestPiece execution(Execution execution) {
        return new LargestPiece(periodic, execution);
    }

    /**
     * Returns a mesh of the largest piece alone.
     *
     * @throws BadInputException if a node is not finite, or the mesh is said to be periodic and its sides do not match
     */
    public Mesh keep(Mesh mesh) {
        Xyz.requireFinite(mesh);
        Pieces pieces = mesh.topology(execution).pieces();
        try (Job job = Job.start(execution)) {
            DisjointSets groups = new DisjointSets(pieces.count());
            PeriodicJoints joints = periodic ? new PeriodicJoints(mesh, job) : null;
            if (joints != null) {
                joints.join(pieces, groups);
            }
            int largest = pieces.count() == 1 ? 0 : largestGroup(mesh, pieces, groups, job);
            IntPredicate isChosen = element -> groups.root(pieces.pieceOf(element)) == largest;
            boolean[] keptNodes = nodesOf(mesh, isChosen);
            return select(joints == null ? mesh : joints.withWholePairs(keptNodes), isChosen, keptNodes, job);
        }
    }

    /** Returns the root of the largest group, after cavities have joined their bodies. */
    private int largestGroup(Mesh mesh, Pieces pieces, DisjointSets groups, Job job) {
        double[] elementSizes = Measure.SIZE.ofEach(mesh, execution);
        double[] sizes = new double[pieces.count()];
        for (int element = 0; element < elementSizes.length; element++) {
            sizes[pieces.pieceOf(element)] += Math.abs(elementSizes[element]);
        }
        int dimension = mesh.dimension();
        int largest = largestSum(
                sizes, groups, piece -> mesh.type(pieces.firstElement(piece)).dimension() == dimension);
        if (dimension != 2) {
            return largest;
        }
        Bodies bodies = new Bodies(mesh, pieces, job);
        return bodies.isClosed(largest) ? largestSum(bodies.joinCavities(groups), groups, bodies::isClosed) : largest;
    }

    private static int largestSum(double[] sizes, DisjointSets groups, IntPredicate eligible) {
        double[] sums = new double[sizes.length];
        for (int piece = 0; piece < sizes.length; piece++) {
            sums[groups.root(piece)] += sizes[piece];
        }
        int largest = -1;
        for (int piece = 0; piece < sizes.length; piece++) {
            if (eligible.test(piece) && (largest < 0 || sums[groups.root(piece)] > sums[largest])) {
                largest = groups.root(piece);
            }
        }
        return largest;
    }

    private static boolean[] nodesOf(Mesh mesh, IntPredicate isChosen) {
        boolean[] used = new boolean[mesh.nodeCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (isChosen.test(element)) {
                for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
                    used[mesh.node(element, position)] = true;
                }
            }
        }
        return used;
    }

    private static Mesh select(Mesh mesh, IntPredicate isChosen, boolean[] keptNodes, Job job) {
        int dimension = mesh.dimension();
        Lineage lineage = Lineage.keeping(
                mesh.elementCount(),
                element -> mesh.type(element).dimension() == dimension
                        ? isChosen.test(element)
                        : usesOnly(mesh, element, keptNodes));
        int[] kept = lineage.parents();
        if (kept.length == mesh.elementCount()
                && IntStream.range(0, keptNodes.length).allMatch(node -> keptNodes[node])) {
            return mesh;
        }
        MeshAssembly elements = new MeshAssembly(kept.length, index -> mesh.type(kept[index]), job, STAGE);
        for (int element : kept) {
            elements.addFirstNodes(mesh, element, mesh.type(element).nodeCount());
        }
        return lineage.carryFaces(mesh, lineage.carryElements(mesh, elements.onUsedNodesOf(mesh)));
    }

    private static boolean usesOnly(Mesh mesh, int element, boolean[] nodes) {
        for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
            if (!nodes[mesh.node(element, position)]) {
                return false;
            }
        }
        return true;
    }
}
