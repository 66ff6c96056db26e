package dev.isolane.mesh.convert;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.spatial.LineAlongX;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.SurfaceTriangles;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bodies that the closed pieces of a surface enclose. A piece is a cavity of the body right around it if the two
 * face opposite ways. Any other is a body of its own, also one that floats in a cavity.
 */
final class Bodies {
    private static final int NONE = -1;
    private static final int BLOCK = 1 << 8;

    private final Mesh mesh;
    private final Pieces pieces;
    private final Job job;
    private final SurfaceTriangles triangles;
    private final boolean[] closed;

    /** For each closed piece, six times its volume, which is negative if it faces inwards. For the others, 0. */
    private final double[] signedVolumes;

    /** For each closed piece, its largest triangle, whose centroid stands for the place of the piece. */
    private final int[] probes;

    Bodies(Mesh surface, Pieces pieces, Job job) {
        this.mesh = surface;
        this.pieces = pieces;
        this.job = job;
        this.triangles = SurfaceTriangles.of(surface, job);
        this.closed = findClosedPieces();
        this.signedVolumes = new double[pieces.count()];
        this.probes = new int[pieces.count()];
        measurePieces();
    }

    /** Tells whether a piece has no open edge, and its elements agree on which side is out. */
    boolean isClosed(int piece) {
        return closed[piece];
    }

    private boolean[] findClosedPieces() {
        Sides sides = mesh.topology(job.execution()).sides();
        boolean[] isClosed = new boolean[pieces.count()];
        Arrays.fill(isClosed, true);
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(LargestPiece.STAGE, element);
            boolean sound = mesh.type(element).dimension() == 2;
            for (int edge = 0; sound && edge < mesh.type(element).sideCount(); edge++) {
                sound = !sides.isOpen(element, edge) && !isMisoriented(sides, element, edge);
            }
            isClosed[pieces.pieceOf(element)] &= sound;
        }
        return isClosed;
    }

    /** Edge {@code e} of a surface element starts at corner {@code e}. */
    private boolean isMisoriented(Sides sides, int element, int edge) {
        int neighbour = sides.neighbour(element, edge);
        return neighbour != Sides.NONE
                && !sides.isNonManifold(element, edge)
                && mesh.node(element, edge) == mesh.node(neighbour, sides.neighbourSide(element, edge));
    }

    private void measurePieces() {
        double[] probeAreas = new double[pieces.count()];
        for (int triangle = 0; triangle < triangles.count(); triangle++) {
            job.poll(LargestPiece.STAGE, triangle);
            int piece = pieceOf(triangle);
            if (closed[piece]) {
                // An apex on the piece itself keeps the sum accurate far from the origin.
                Vec3 apex = mesh.point(mesh.node(pieces.firstElement(piece), 0));
                Vec3 normal = Vectors.normal(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
                signedVolumes[piece] += normal.dot(corner(triangle, 0).minus(apex));
                if (normal.length() > probeAreas[piece]) {
                    probeAreas[piece] = normal.length();
                    probes[piece] = triangle;
                }
            }
        }
    }

    /** Joins each cavity to its body, and returns what each piece adds to the volume of its body, times six. */
    double[] joinCavities(DisjointSets groups) {
        double[] volumes = Arrays.stream(signedVolumes).map(Math::abs).toArray();
        boolean faceBothWays = Arrays.stream(signedVolumes).anyMatch(volume -> volume > 0)
                && Arrays.stream(signedVolumes).anyMatch(volume -> volume < 0);
        if (!faceBothWays) {
            return volumes;
        }
        int[] containers = findContainers();
        int[] outsideIn = IntStream.range(0, volumes.length).toArray();
        IntArrays.stableSort(outsideIn, (piece, other) -> Double.compare(volumes[other], volumes[piece]));
        for (int piece : outsideIn) {
            int container = containers[piece];
            boolean inBody = container != NONE && volumes[container] > 0;
            if (inBody && (signedVolumes[piece] > 0) != (signedVolumes[container] > 0)) {
                volumes[piece] = -volumes[piece];
                groups.join(container, piece);
            }
        }
        return volumes;
    }

    private int[] findContainers() {
        SimplexTree tree = SimplexTree.ofTriangles(mesh.coordinates(), triangles.nodes(), Job.UNREPORTED, job);
        int[] containers = new int[pieces.count()];
        job.forRanges(Job.UNREPORTED, containers.length, BLOCK, (from, to) -> {
            for (int piece = from; piece < to; piece++) {
                containers[piece] = signedVolumes[piece] == 0 ? NONE : containerOf(piece, tree);
            }
        });
        return containers;
    }

    /** Returns the smallest of the larger closed pieces that wind around a piece. */
    private int containerOf(int piece, SimplexTree tree) {
        int probe = probes[piece];
        Vec3 point =
                corner(probe, 0).plus(corner(probe, 1)).plus(corner(probe, 2)).times(1.0 / 3);
        Int2IntOpenHashMap turns = new Int2IntOpenHashMap();
        new LineAlongX(point.y(), point.z()).forEachPassage(tree, (triangle, x, side) -> {
            if (x > point.x() && volume(pieceOf(triangle)) > volume(piece)) {
                turns.addTo(pieceOf(triangle), side);
            }
        });
        int smallest = NONE;
        for (Int2IntMap.Entry around : turns.int2IntEntrySet()) {
            if (around.getIntValue() != 0 && (smallest == NONE || volume(around.getIntKey()) < volume(smallest))) {
                smallest = around.getIntKey();
            }
        }
        return smallest;
    }

    private double volume(int piece) {
        return Math.abs(signedVolumes[piece]);
    }

    private int pieceOf(int triangle) {
        return pieces.pieceOf(triangles.face(triangle));
    }

    private Vec3 corner(int triangle, int corner) {
        return mesh.point(triangles.node(triangle, corner));
    }
}
