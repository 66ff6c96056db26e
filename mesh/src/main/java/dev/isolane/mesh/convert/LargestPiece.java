package dev.isolane.mesh.convert;

import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps the largest of a mesh's {@link Pieces} by volume, or by area for a surface; of equal ones, the first.
 *
 * <p>Elements of a lower dimension stay if all of their nodes do. Nodes and elements keep their order, data and sets,
 * and no node is unused. Instances are immutable and thread-safe.
 */
public final class LargestPiece {
    private static final String STAGE = "keeping the largest piece";

    private final Execution execution;

    private LargestPiece(Execution execution) {
        this.execution = execution;
    }

    /** Returns the operation that runs on all cores. */
    public static LargestPiece defaults() {
        return new LargestPiece(Execution.allCores());
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public LargestPiece execution(Execution execution) {
        return new LargestPiece(execution);
    }

    /** Returns a mesh of the largest piece alone. */
    public Mesh keep(Mesh mesh) {
        Pieces pieces = mesh.topology(execution).pieces();
        Lineage lineage = elementsOf(mesh, pieces, largest(mesh, pieces));
        int[] kept = lineage.parents();
        try (Job job = Job.start(execution)) {
            MeshAssembly elements = new MeshAssembly(kept.length, index -> mesh.type(kept[index]), job, STAGE);
            for (int element : kept) {
                elements.addFirstNodes(mesh, element, mesh.type(element).nodeCount());
            }
            return lineage.carryElements(mesh, elements.onUsedNodesOf(mesh)).withFaceSets(keptFaces(mesh, lineage));
        }
    }

    private int largest(Mesh mesh, Pieces pieces) {
        double[] elementSizes = Measure.SIZE.ofEach(mesh, execution);
        double[] sizes = new double[pieces.count()];
        for (int element = 0; element < elementSizes.length; element++) {
            sizes[pieces.pieceOf(element)] += Math.abs(elementSizes[element]);
        }
        int dimension = mesh.dimension();
        int largest = -1;
        for (int piece = 0; piece < sizes.length; piece++) {
            if (mesh.type(pieces.firstElement(piece)).dimension() == dimension
                    && (largest < 0 || sizes[piece] > sizes[largest])) {
                largest = piece;
            }
        }
        return largest;
    }

    private static Lineage elementsOf(Mesh mesh, Pieces pieces, int piece) {
        boolean[] inPiece = new boolean[mesh.nodeCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (pieces.pieceOf(element) == piece) {
                for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
                    inPiece[mesh.node(element, position)] = true;
                }
            }
        }
        int dimension = mesh.dimension();
        return Lineage.keeping(
                mesh.elementCount(),
                element -> mesh.type(element).dimension() == dimension
                        ? pieces.pieceOf(element) == piece
                        : usesOnly(mesh, element, inPiece));
    }

    private static boolean usesOnly(Mesh mesh, int element, boolean[] nodes) {
        for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
            if (!nodes[mesh.node(element, position)]) {
                return false;
            }
        }
        return true;
    }

    private static Map<String, FaceSet> keptFaces(Mesh mesh, Lineage lineage) {
        Map<String, FaceSet> sets = new LinkedHashMap<>();
        mesh.faceSets().forEach((name, faces) -> {
            FaceList kept = new FaceList();
            for (int index = 0; index < faces.count(); index++) {
                if (lineage.childCount(faces.element(index)) > 0) {
                    kept.add(lineage.firstChild(faces.element(index)), faces.face(index));
                }
            }
            sets.put(name, kept.toSet());
        });
        return sets;
    }
}
