package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.shape.NodeKind;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;

/**
 * The triangles around an edge that is about to collapse, with their far sides as offsets from the node that is kept.
 * One thread's scratch.
 */
final class Cavity {
    /** The cosine of the most that one merge may turn a triangle: 60 degrees. */
    private static final double LEAST_COSINE = 0.5;

    /** The same for all merges together, since small turns could add up to a fold: about 75 degrees. */
    private static final double LEAST_TOTAL_COSINE = 0.25;

    /** A merge makes no triangle with a mean ratio below this, unless it replaces one that is worse still. */
    private static final double LEAST_QUALITY = 0.1;

    /** The squared mean ratio of a triangle is this times its squared normal over the squared sum of its squared sides. */
    private static final double MEAN_RATIO_SCALE = 12;

    private final EditMesh mesh;
    private final FirstNormals firstNormals;

    /** The triangles that stay: first those of the node that goes, and then those of the one that is kept. */
    private int[] facets = new int[0];

    /** For each, the nodes that follow the edge's end, and their offsets. */
    private int[] rim = new int[0];

    private double[] offsets = new double[0];
    private int count;
    private int countOfGone;
    private int gone;
    private int kept;
    private Vec3 toGone = Vec3.ZERO;

    Cavity(EditMesh mesh, FirstNormals firstNormals) {
        this.mesh = mesh;
        this.firstNormals = firstNormals;
    }

    void moveTo(int goneNode, int keptNode) {
        gone = goneNode;
        kept = keptNode;
        toGone = Xyz.step(mesh.coordinates(), kept, gone);
        int most = mesh.facets.degree(gone) + mesh.facets.degree(kept);
        if (facets.length < most) {
            facets = new int[2 * most];
            rim = new int[2 * facets.length];
            offsets = new double[3 * rim.length];
        }
        count = 0;
        addStar(gone, kept);
        countOfGone = count;
        addStar(kept, gone);
    }

    Vec3 toGone() {
        return toGone;
    }

    /** Returns how many triangles change: those of the node that goes, and all if the other moves. */
    int changing(boolean moves) {
        return moves ? count : countOfGone;
    }

    int facet(int index) {
        return facets[index];
    }

    /** Returns the node that follows the edge's end in a triangle, by one step (0) or two (1). */
    int rimNode(int index, int which) {
        return rim[2 * index + which];
    }

    /** Returns the offsets that make up for the volume of the node that goes, and for an earlier debt. */
    VolumePlane volumePlane(double debt) {
        double x = 0;
        double y = 0;
        double z = 0;
        double owed = debt;
        for (int index = 0; index < count; index++) {
            Vec3 across = ahead(index).cross(behind(index));
            x += across.x();
            y += across.y();
            z += across.z();
            owed += index < countOfGone ? across.dot(toGone) : 0;
        }
        return new VolumePlane(new Vec3(x, y, z), owed);
    }

    /** Returns the directions that keep the merged node in the planes of its triangles, or none if all are flat. */
    Freedom freedom() {
        Freedom freedom = Freedom.ALL;
        int flat = 0;
        for (int index = 0; index < count; index++) {
            if (mesh.shape.isFlat(facets[index])) {
                freedom = freedom.within(mesh.normal(facets[index]));
                flat++;
            }
        }
        return flat == count ? Freedom.NONE : freedom;
    }

    /** Tells whether no triangle folds over or becomes a sliver with the merged node at an offset. */
    boolean staysUpright(Vec3 offset, boolean moves) {
        double worst = 1;
        for (int index = 0; index < changing(moves); index++) {
            Vec3 ahead = ahead(index);
            Vec3 behind = behind(index);
            Vec3 normal = Vectors.normal(offset, ahead, behind);
            if (!agree(normal, Vectors.normal(index < countOfGone ? toGone : Vec3.ZERO, ahead, behind), LEAST_COSINE)
                    || !agree(normal, firstNormals.of(facets[index]), LEAST_TOTAL_COSINE)) {
                return false;
            }
            double quality = squaredQuality(ahead.minus(offset), behind.minus(offset));
            worst = quality >= worst ? worst : quality;
        }
        return worst >= LEAST_QUALITY * LEAST_QUALITY
                || (worst > Vectors.FLAT * Vectors.FLAT
                        && (worst >= worstAt(gone) || (moves && worst >= worstAt(kept))));
    }

    /** Tells whether no new edge or triangle lies wholly on a border. The block beyond it could make the same. */
    boolean avoidsBorder() {
        for (int index = 0; isOnBorder(kept) && index < countOfGone; index++) {
            int ahead = rimNode(index, 0);
            if (isOnBorder(ahead) && (!mesh.facets.joins(kept, ahead) || isOnBorder(rimNode(index, 1)))) {
                return false;
            }
        }
        return true;
    }

    private void addStar(int node, int other) {
        double[] xyz = mesh.coordinates();
        for (int index = 0; index < mesh.facets.degree(node); index++) {
            int facet = mesh.facets.around(node, index);
            int ahead = mesh.nodeAfter(facet, node, 1);
            int behind = mesh.nodeAfter(facet, node, 2);
            if (ahead != other && behind != other) {
                facets[count] = facet;
                rim[2 * count] = ahead;
                rim[2 * count + 1] = behind;
                Xyz.put(offsets, 2 * count, Xyz.step(xyz, kept, ahead));
                Xyz.put(offsets, 2 * count + 1, Xyz.step(xyz, kept, behind));
                count++;
            }
        }
    }

    private boolean isOnBorder(int node) {
        return mesh.shape.kind(node) == NodeKind.BORDER;
    }

    private Vec3 ahead(int index) {
        return Xyz.point(offsets, 2 * index);
    }

    private Vec3 behind(int index) {
        return Xyz.point(offsets, 2 * index + 1);
    }

    private double worstAt(int node) {
        double worst = 1;
        for (int index = 0; index < mesh.facets.degree(node); index++) {
            int facet = mesh.facets.around(node, index);
            Vec3 ahead = Xyz.step(mesh.coordinates(), node, mesh.nodeAfter(facet, node, 1));
            Vec3 behind = Xyz.step(mesh.coordinates(), node, mesh.nodeAfter(facet, node, 2));
            worst = Math.min(worst, squaredQuality(ahead, behind));
        }
        return worst;
    }

    /** Returns the squared mean ratio of the triangle between two of its sides. */
    private static double squaredQuality(Vec3 ahead, Vec3 behind) {
        Vec3 normal = ahead.cross(behind);
        double squares = 2 * (ahead.dot(ahead) + behind.dot(behind) - ahead.dot(behind));
        return squares > 0 ? MEAN_RATIO_SCALE * normal.dot(normal) / (squares * squares) : 0;
    }

    /** If the other has no length, any direction agrees with it. */
    private static boolean agree(Vec3 normal, Vec3 other, double leastCosine) {
        double product = normal.dot(other);
        // Dividing first keeps to fourth powers of a length, and so within the range of doubles.
        return product / normal.dot(normal) * Math.abs(product) >= leastCosine * leastCosine * other.dot(other);
    }
}
