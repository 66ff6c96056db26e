package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The {@link NodeKind} of each node of a linear mesh, and the directions in which it may move.
 *
 * <p>The surfaces are the boundary, the interfaces between labels, and all surface elements. An edge in them is a
 * feature if it bends by more than the feature angle, joins more than two facets, or lies between surface elements with
 * different labels or at the rim of those that mark faces. Line elements are feature edges too.
 *
 * <p>Kinds are settled once, from the mesh's own coordinates, whose differences must be within 1e-70 to 1e70.
 * Directions follow the coordinates that the caller passes. Any number of threads may ask.
 */
public final class Features {
    /** The usual feature angle, in degrees. */
    public static final double DEFAULT_ANGLE = 25;

    static final String STAGE = "finding features";
    static final int BLOCK = 1 << 12;

    private final Mesh mesh;
    private final double smoothCosine;
    private final Skin skin;
    private final Fans fans;
    private final Adjacency surfaceNeighbours;
    private final Adjacency featureNeighbours;
    private final NodeKind[] kinds;

    private Features(Mesh mesh, Labels labels, double degrees, Job job) {
        Execution execution = job.execution();
        int[] lines = elementsOfDimension(mesh, 1);
        this.mesh = mesh;
        this.smoothCosine = StrictMath.cos(StrictMath.toRadians(degrees));
        this.skin = new Skin(mesh, labels, execution);
        this.fans = new Fans(skin.facets(), execution);
        this.surfaceNeighbours = skin.facets().topology(execution).nodeNeighbours();
        this.featureNeighbours = FeatureEdges.find(mesh, skin, lines, smoothCosine, job);
        this.kinds = new NodeKind[mesh.nodeCount()];
        job.forRanges(Job.UNREPORTED, kinds.length, BLOCK, this::classify);
        holdLinesOffTheSurfaces(lines, execution);
        holdBorders(execution);
    }

    /** Finds the features of a mesh, with the feature angle in degrees. */
    public static Features of(Mesh mesh, Labels labels, double degrees, Job job) {
        return new Features(mesh, labels, degrees, job);
    }

    public NodeKind kind(int node) {
        return kinds[node];
    }

    /** Returns for each node the other ends of its edges within the surfaces. */
    public Adjacency surfaceNeighbours() {
        return surfaceNeighbours;
    }

    /** Returns for each node the other ends of its feature edges. */
    public Adjacency featureNeighbours() {
        return featureNeighbours;
    }

    /** Tells whether an element is a line, or a surface element that lies on a face of a volume element. */
    public boolean isMarker(int element) {
        return mesh.type(element).dimension() == 1 || skin.isMarker(element);
    }

    /** Returns the part of a step that keeps a node in its tangent plane, on its feature line or at its corner. */
    public Vec3 allowedPart(int node, Vec3 step, double[] xyz) {
        return switch (kinds[node]) {
            case INNER -> step;
            case SURFACE -> across(fans.normal(node, xyz), step);
            case EDGE -> along(Xyz.step(xyz, featureNeighbour(node, 0), featureNeighbour(node, 1)), step);
            case CORNER, BORDER -> Vec3.ZERO;
        };
    }

    private static Vec3 along(Vec3 direction, Vec3 step) {
        double square = direction.dot(direction);
        return direction.times(square > 0 ? direction.dot(step) / square : 0);
    }

    private static Vec3 across(Vec3 normal, Vec3 step) {
        return step.minus(along(normal, step)).times(normal.dot(normal) > 0 ? 1 : 0);
    }

    private int featureNeighbour(int node, int which) {
        return featureNeighbours.item(featureNeighbours.start(node) + which);
    }

    private void classify(int from, int to) {
        IntSet reached = new IntOpenHashSet();
        IntArrayList pending = new IntArrayList();
        for (int node = from; node < to; node++) {
            kinds[node] = fans.isPinched(node, reached, pending) ? NodeKind.CORNER : kindByEdges(node);
        }
    }

    private NodeKind kindByEdges(int node) {
        int featureEdges = featureNeighbours.size(node);
        if (featureEdges > 0) {
            return featureEdges == 2 && runsOn(node) ? NodeKind.EDGE : NodeKind.CORNER;
        }
        if (fans.isEmpty(node)) {
            return NodeKind.INNER;
        }
        return fans.hidesCrease(node, smoothCosine) ? NodeKind.CORNER : NodeKind.SURFACE;
    }

    private boolean runsOn(int node) {
        Vec3 in = Xyz.step(mesh.coordinates(), featureNeighbour(node, 0), node);
        Vec3 out = Xyz.step(mesh.coordinates(), node, featureNeighbour(node, 1));
        return Vectors.cosine(in, out) >= smoothCosine;
    }

    /** A line through a solid must not lead a node out of its surface, and a line through the air leads none. */
    private void holdLinesOffTheSurfaces(int[] lines, Execution execution) {
        for (int line : lines) {
            for (int end = 0; end < 2; end++) {
                int node = mesh.node(line, end);
                int other = mesh.node(line, 1 - end);
                if (surfaceNeighbours.contains(node, other)) {
                    continue;
                }
                if (!shareVolumeElement(node, other, execution)) {
                    kinds[node] = NodeKind.BORDER;
                } else if (!fans.isEmpty(node) && kinds[node] != NodeKind.BORDER) {
                    kinds[node] = NodeKind.CORNER;
                }
            }
        }
    }

    private void holdBorders(Execution execution) {
        for (int node : skin.facets().topology(execution).borderEdges()) {
            kinds[node] = NodeKind.BORDER;
        }
        for (int element : mesh.dimension() == 3 ? elementsOfDimension(mesh, 2) : new int[0]) {
            for (int corner = 0;
                    !isMarker(element) && corner < mesh.type(element).cornerCount();
                    corner++) {
                int node = mesh.node(element, corner);
                if (shareVolumeElement(node, node, execution)) {
                    kinds[node] = NodeKind.BORDER;
                }
            }
        }
    }

    private boolean shareVolumeElement(int node, int otherNode, Execution execution) {
        Adjacency nodeElements = mesh.topology(execution).nodeElements();
        for (int element : nodeElements.row(node)) {
            int at = Arrays.binarySearch(
                    nodeElements.items(), nodeElements.start(otherNode), nodeElements.end(otherNode), element);
            if (at >= 0 && mesh.type(element).dimension() == 3) {
                return true;
            }
        }
        return false;
    }

    private static int[] elementsOfDimension(Mesh mesh, int dimension) {
        boolean present = mesh.types().stream().mapToInt(ElementType::dimension).anyMatch(own -> own == dimension);
        return IntStream.range(0, present ? mesh.elementCount() : 0)
                .filter(element -> mesh.type(element).dimension() == dimension)
                .toArray();
    }
}
