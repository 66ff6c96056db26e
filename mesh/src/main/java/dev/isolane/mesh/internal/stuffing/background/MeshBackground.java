package dev.isolane.mesh.internal.stuffing.background;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.Topology;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.stuffing.clipping.Background;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.CutEdges;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.clipping.Star;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;

/** A mesh of positive tets as a background, whose sites are its nodes. */
final class MeshBackground implements Background {
    /** The side of an open face that lies in no plane of the box around the mesh. */
    static final int OUTER = BoundarySets.SURFACE + 1;

    /** An edge lies in a face's plane if the sine of the angle between them is at most this. */
    private static final double FLAT = 1e-9;

    private final Mesh mesh;
    private final Probe probe;
    private final double snap;
    private final Job job;
    private final Adjacency nodeTets;
    private final Sides sides;
    private final Bounds box;
    private final BitSet onBoundary = new BitSet();
    /** The sites where the surface lies in the boundary up to rounding. Their crossings are noise, and no place to go. */
    private final BitSet flush = new BitSet();

    private final double[] excess;
    private final byte[] signs;

    MeshBackground(Mesh mesh, WorldSampler field, double snap, Job job) {
        this.mesh = mesh;
        this.probe = field.newProbe(job);
        this.snap = Math.max(snap, Crossings.ON_LEVEL);
        this.job = job;
        Topology topology = mesh.topology(job.execution());
        nodeTets = topology.nodeElements();
        sides = topology.sides();
        box = Xyz.boundsOf(mesh.coordinates(), mesh.connectivity());
        FaceSet open = topology.boundaryFaces();
        for (int at = 0; at < 3 * open.count(); at++) {
            onBoundary.set(faceCorner(open.element(at / 3), open.face(at / 3), at % 3));
        }
        excess = excessAtNodes(mesh, field.newProbe(job));
        signs = new byte[mesh.nodeCount()];
        for (int site = 0; site < signs.length; site++) {
            signs[site] = nodeTets.size(site) == 0 ? Sign.OUTSIDE : Sign.of(excess[site]);
        }
    }

    private static double[] excessAtNodes(Mesh mesh, Probe probe) {
        double[] xyz = mesh.coordinates();
        for (int at = 0; at < xyz.length; at += 3) {
            probe.add(xyz[at], xyz[at + 1], xyz[at + 2]);
        }
        return Arrays.copyOf(probe.excess(), mesh.nodeCount());
    }

    /** Looks two edges far from each site with hardly any excess, for {@link Clipping#sightLines} and {@link #flush}. */
    void findSightLines(CutEdges lines) {
        double greatest = Arrays.stream(excess)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        for (int site = 0; site < signs.length; site++) {
            job.poll(BackgroundMesher.STAGE, site);
            if (excess[site] != 0 && Math.abs(excess[site]) < Crossings.ON_LEVEL * greatest) {
                Adjacency neighbours = mesh.topology(job.execution()).nodeNeighbours();
                int deepest = extremeAround(site, -1, neighbours);
                int highest = extremeAround(site, 1, neighbours);
                if (excess[site] < 0 && excess[highest] > 0) {
                    lines.addIfAnEndIsOnLevel(site, highest, this);
                } else if (excess[site] > 0 && excess[deepest] < 0) {
                    lines.addIfAnEndIsOnLevel(deepest, site, this);
                }
                flush.set(site, onBoundary.get(site) && Math.abs(excess[site]) < -Crossings.ON_LEVEL * excess[deepest]);
            }
        }
    }

    /** Returns the site within two edges whose finite excess, times a sign, is greatest. */
    private int extremeAround(int site, int sign, Adjacency neighbours) {
        int extreme = site;
        for (int near : neighbours.row(site)) {
            for (int index = neighbours.start(near); index < neighbours.end(near); index++) {
                int other = neighbours.item(index);
                extreme = sign * excess[other] > sign * excess[extreme] && Double.isFinite(excess[other])
                        ? other
                        : extreme;
            }
        }
        return extreme;
    }

    @Override
    public byte[] signs() {
        return signs;
    }

    @Override
    public double excess(int site) {
        return excess[site];
    }

    @Override
    public Probe probe() {
        return probe;
    }

    @Override
    public double coordinate(int site, int axis) {
        return mesh.coordinates()[3 * site + axis];
    }

    @Override
    public Vec3 toWorld(Vec3 point) {
        return point;
    }

    @Override
    public double squaredLength(int site, int neighbour) {
        Vec3 edge = mesh.point(neighbour).minus(mesh.point(site));
        return edge.dot(edge);
    }

    @Override
    public double reach(int site, int neighbour) {
        return !onBoundary.get(site) || (!flush.get(site) && keepsShape(site, neighbour)) ? snap : Crossings.ON_LEVEL;
    }

    /** Tells whether an edge lies in the plane of each open face at a site, or else may leave that. */
    private boolean keepsShape(int site, int neighbour) {
        for (int index = nodeTets.start(site); index < nodeTets.end(site); index++) {
            int tet = nodeTets.item(index);
            for (int face = 0; face < 4; face++) {
                boolean openAtSite = sides.isOpen(tet, face) && corner(tet, face) != site;
                if (openAtSite && !liesInPlane(tet, face, site, neighbour) && !mayLeave(tet, face, site, neighbour)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public boolean liesInPlane(int tet, int face, int site, int neighbour) {
        Vec3 edge = mesh.point(neighbour).minus(mesh.point(site));
        Vec3 normal = normal(tet, face);
        return Math.abs(normal.dot(edge)) <= FLAT * normal.length() * edge.length();
    }

    /** A face with no corner inside may give way. It must not bulge, as it could at a hollow of the boundary. */
    private boolean mayLeave(int tet, int face, int site, int neighbour) {
        for (int position = 0; position < 3; position++) {
            if (signs[faceCorner(tet, face, position)] == Sign.INSIDE) {
                return false;
            }
        }
        return normal(tet, face).dot(mesh.point(neighbour).minus(mesh.point(site))) < 0;
    }

    private Vec3 normal(int tet, int face) {
        return Vectors.normal(
                mesh.point(faceCorner(tet, face, 0)),
                mesh.point(faceCorner(tet, face, 1)),
                mesh.point(faceCorner(tet, face, 2)));
    }

    private int faceCorner(int tet, int face, int position) {
        return corner(tet, ElementType.TET.faceCorner(face, position));
    }

    @Override
    public double safeReach(int site, int neighbour) {
        return 0;
    }

    @Override
    public Star star(int site) {
        job.checkCancelled(BackgroundMesher.STAGE);
        Star.Builder star = new Star.Builder(site);
        int[] corners = new int[4];
        for (int index = nodeTets.start(site); index < nodeTets.end(site); index++) {
            int tet = nodeTets.item(index);
            int own = 0;
            for (int corner = 0; corner < 4; corner++) {
                corners[corner] = corner(tet, corner);
                own = corners[corner] == site ? corner : own;
            }
            star.add(tet, corners, own);
        }
        return star.build(Star.UNIQUE);
    }

    @Override
    public int corner(int tet, int corner) {
        return mesh.connectivity()[4 * tet + corner];
    }

    @Override
    public int side(int tet, int face) {
        if (!sides.isOpen(tet, face)) {
            return INNER;
        }
        for (int side = 0; side < BoundarySets.SURFACE; side++) {
            int axis = side / 2;
            double plane = (side % 2 == 0 ? box.min() : box.max()).get(axis);
            double farthest = 0;
            for (int position = 0; position < 3; position++) {
                farthest = Math.max(farthest, Math.abs(coordinate(faceCorner(tet, face, position), axis) - plane));
            }
            if (farthest <= FLAT * box.extent().get(axis)) {
                return side;
            }
        }
        return OUTER;
    }

    @Override
    public int neighbour(int tet, int face) {
        return sides.neighbour(tet, face);
    }

    @Override
    public int opposite(int tet, int face) {
        return corner(sides.neighbour(tet, face), sides.neighbourSide(tet, face));
    }
}
