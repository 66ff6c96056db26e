package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.Topology;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The volume that each piece of a surface of triangles encloses, and its area. */
public final class PieceVolumes {
    private final Mesh triangles;
    private final Pieces pieces;

    /** Six times the signed volumes, and twice the areas. */
    private final double[] volumes;

    private final double[] areas;
    private final BitSet open = new BitSet();

    /** Counts only those triangles that pass a test. */
    public PieceVolumes(Mesh triangles, IntPredicate counted, Job job) {
        Topology topology = triangles.topology(job.execution());
        this.triangles = triangles;
        pieces = topology.pieces();
        volumes = new double[pieces.count()];
        areas = new double[pieces.count()];
        Sides sides = topology.sides();
        double[] xyz = triangles.coordinates();
        int[] nodes = triangles.connectivity();
        for (int facet = 0; facet < triangles.elementCount(); facet++) {
            job.poll(Shape.STAGE, facet);
            if (counted.test(facet)) {
                int piece = pieces.pieceOf(facet);
                int first = nodes[3 * facet];
                Vec3 normal =
                        Xyz.step(xyz, first, nodes[3 * facet + 1]).cross(Xyz.step(xyz, first, nodes[3 * facet + 2]));
                volumes[piece] += normal.dot(Xyz.step(xyz, apexOf(piece), first));
                areas[piece] += normal.length();
                if (sides.isOpen(facet, 0) || sides.isOpen(facet, 1) || sides.isOpen(facet, 2)) {
                    open.set(piece);
                }
            }
        }
    }

    /** Returns six times the volume over twice the area of a triangle's piece, or infinity if that is open. */
    public double depthAt(int facet) {
        int piece = pieces.pieceOf(facet);
        return open.get(piece) ? Double.POSITIVE_INFINITY : Math.abs(volumes[piece]) / areas[piece];
    }

    /** Returns what a triangle in the place of another adds to its piece's volume, as a share of that. */
    public double shareOf(int facet, Vec3 a, Vec3 b, Vec3 c) {
        int piece = pieces.pieceOf(facet);
        return Vectors.determinant(triangles.point(apexOf(piece)), a, b, c) / volumes[piece];
    }

    /** Returns the volume that the closed pieces enclose. */
    public double enclosed() {
        double sum = 0;
        for (int piece = open.nextClearBit(0); piece < volumes.length; piece = open.nextClearBit(piece + 1)) {
            sum += volumes[piece] / 6;
        }
        return sum;
    }

    /** Volumes are measured from a node of the piece, which keeps them accurate far from the origin. */
    private int apexOf(int piece) {
        return triangles.connectivity()[3 * pieces.firstElement(piece)];
    }
}
