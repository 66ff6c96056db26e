package dev.isolane.mesh.tet;

import dev.isolane.field.Frame;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.internal.sampling.RootFinder;
import dev.isolane.mesh.internal.spatial.NearbyPoints;
import dev.isolane.mesh.internal.stuffing.SolidValues;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes tets quadratic, and bends the edges of the surface onto the field's own as far as their tets allow. */
final class CurvedEdges {
    static final String STAGE = "curving edges";
    private static final int BLOCK = 1 << 12;

    /** How far the surface is sought, in lengths of the edge. Looking nearby first finds the near side of a thin wall. */
    private static final double[] REACHES = {0.0625, 0.25, 0.5};

    /** The least Jacobian within a tet, as a share of the straight tet's. */
    private static final double LEAST_JACOBIAN = 0.02;

    /** A bend that is too much for a tet is halved this often, and then given up. */
    private static final int HALVINGS = 3;

    /** Two nodes that are nearer than this share of an edge are in one place. */
    private static final double LEAST_GAP = 1e-6;
    /** The share of the bounds by which rounding may put a node beyond them. */
    private static final double ROUNDING = 1e-12;

    private final Mesh straight;
    private final Mesh curved;
    private final Domain domain;
    private final SolidValues field;
    private final Job job;
    private final SurfaceEdges edges;

    /** For each edge, how far its middle moves along {@link SurfaceEdges#outwards}. */
    private final double[] bends;

    private final byte[] halvings;

    /** For each edge, the one that it must equal on the opposite side of a periodic mesh, or itself. */
    private final int[] leaders;

    CurvedEdges(Mesh linear, Domain domain, SolidValues field, Job job) {
        this.straight = OrderConverter.toQuadratic().execution(job.execution()).convert(linear);
        this.curved = straight.withCoordinates(straight.coordinates().clone());
        this.domain = domain;
        this.field = field;
        this.job = job;
        edges = new SurfaceEdges(straight, job);
        bends = new double[edges.count()];
        halvings = new byte[edges.count()];
        leaders = IntStream.range(0, edges.count()).toArray();
    }

    Mesh curve() {
        if (edges.count() == 0) {
            return straight;
        }
        Frame box = domain.box();
        job.forRanges(STAGE, edges.count(), BLOCK, (from, to) -> findSurface(from, to, box));
        for (int axis = 0; domain.isPeriodic() && axis < 3; axis++) {
            job.checkCancelled(STAGE);
            join(PeriodicPairs.of(straight, axis));
        }
        BitSet changed = new BitSet();
        changed.set(0, edges.count());
        int[] curvedTets = IntStream.range(0, straight.elementCount())
                .filter(tet -> mostBent(tet) != SurfaceEdges.NONE)
                .toArray();
        int[] nearSurface = nodesOf(curvedTets);
        while (!changed.isEmpty()) {
            placeMiddles(changed);
            changed = easeFoldedTets(curvedTets, changed);
            if (changed.isEmpty()) {
                changed = easeCrowdedEdges(nearSurface);
            }
        }
        return curved;
    }

    private void findSurface(int from, int to, Frame box) {
        IntArrayList open = IntArrayList.toList(IntStream.range(from, to));
        double[] starts = valuesAt(open.elements(), new double[open.size()], open.size());
        open.removeIf((int edge) -> starts[edge - from] == 0);
        RootFinder finder = new RootFinder();
        IntArrayList bracketed = new IntArrayList();
        for (double reach : REACHES) {
            double[] steps = open.intStream()
                    .mapToDouble(edge -> starts[edge - from] < 0 ? reach : -reach)
                    .toArray();
            double[] ends = valuesAt(open.elements(), steps, steps.length);
            for (int index = 0; index < steps.length; index++) {
                int edge = open.getInt(index);
                if ((starts[edge - from] <= 0) != (ends[index] <= 0)) {
                    finder.add(starts[edge - from], ends[index]);
                    bracketed.add(edge);
                    bends[edge] = steps[index];
                }
            }
            open.removeIf((int edge) -> bends[edge] != 0);
        }
        double[] roots = finder.solve((unsolved, fractions, count) -> {
            int[] chosen =
                    Arrays.stream(unsolved, 0, count).map(bracketed::getInt).toArray();
            return valuesAt(
                    chosen,
                    IntStream.range(0, count)
                            .mapToDouble(at -> fractions[at] * bends[chosen[at]])
                            .toArray(),
                    count);
        });
        for (int index = 0; index < roots.length; index++) {
            int edge = bracketed.getInt(index);
            double bend = roots[index] * bends[edge];
            bends[edge] = Math.abs(bend) > RootFinder.TOLERANCE && holds(box, middle(edge, bend)) ? bend : 0;
        }
    }

    private double[] valuesAt(int[] chosen, double[] steps, int count) {
        double[] points = new double[3 * count];
        for (int index = 0; index < count; index++) {
            Xyz.put(points, index, middle(chosen[index], steps[index]));
        }
        return field.excessAt(points, 0, count);
    }

    private Vec3 middle(int edge, double bend) {
        return straight.point(edges.middle(edge)).plus(edges.outwards(edge).times(bend));
    }

    private static boolean holds(Frame box, Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            double share = Boxes.stepsTo(point, box, axis);
            if (share < -ROUNDING || share > 1 + ROUNDING) {
                return false;
            }
        }
        return true;
    }

    /** An edge along an edge of the bounds has several images, and stays straight. Any other has one. */
    private void join(PeriodicPairs pairs) {
        for (int pair = 0; pair < pairs.count(); pair++) {
            int low = edges.edgeOf(pairs.lowNode(pair));
            int high = edges.edgeOf(pairs.highNode(pair));
            if (low != SurfaceEdges.NONE && high != SurfaceEdges.NONE) {
                boolean onEdgeOfBounds = leaders[low] != low || leaders[high] != high;
                bends[leaders[low]] = onEdgeOfBounds ? 0 : bends[low];
                bends[leaders[high]] = 0;
                leaders[high] = leaders[low];
            } else if (low != high) {
                bends[leaders[Math.max(low, high)]] = 0;
            }
        }
    }

    private void placeMiddles(BitSet changed) {
        for (int edge = 0; edge < edges.count(); edge++) {
            int leader = leaders[edge];
            if (changed.get(leader)) {
                Vec3 place = straight.point(edges.middle(edge))
                        .plus(edges.outwards(leader).times(bends[leader]));
                Xyz.put(curved.coordinates(), edges.middle(edge), place);
            }
        }
    }

    /** Checks the tets at the changed edges, eases the most bent edge of each that folds, and returns those edges. */
    private BitSet easeFoldedTets(int[] tets, BitSet changed) {
        boolean[] folded = new boolean[tets.length];
        job.forRanges(Job.UNREPORTED, tets.length, BLOCK, (from, to) -> {
            for (int index = from; index < to; index++) {
                folded[index] = touches(tets[index], changed)
                        && !(QuadraticJacobian.leastShare(curved, tets[index]) >= LEAST_JACOBIAN);
            }
        });
        BitSet eased = new BitSet();
        for (int index = 0; index < tets.length; index++) {
            int edge = folded[index] ? mostBent(tets[index]) : SurfaceEdges.NONE;
            if (edge != SurfaceEdges.NONE) {
                eased.set(edge);
            }
        }
        return ease(eased);
    }

    /** Edges on both sides of a gap may find the same point of the surface. Eases such edges, and returns them. */
    private BitSet easeCrowdedEdges(int[] nodes) {
        double longest = IntStream.range(0, edges.count())
                .mapToDouble(edges::length)
                .max()
                .orElse(0);
        NearbyPoints nearby = new NearbyPoints(curved.coordinates(), nodes, LEAST_GAP * longest, job);
        boolean[] crowded = new boolean[edges.count()];
        job.forRanges(Job.UNREPORTED, crowded.length, BLOCK, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                int middle = edges.middle(edge);
                if (bends[leaders[edge]] != 0
                        && nearby.nearest(curved.point(middle), LEAST_GAP * edges.length(edge), middle)
                                != NearbyPoints.NONE) {
                    crowded[leaders[edge]] = true;
                }
            }
        });
        BitSet eased = new BitSet();
        IntStream.range(0, crowded.length).filter(edge -> crowded[edge]).forEach(eased::set);
        return ease(eased);
    }

    private BitSet ease(BitSet chosen) {
        chosen.stream().forEach(edge -> bends[edge] *= halvings[edge]++ < HALVINGS ? 0.5 : 0);
        return chosen;
    }

    /** Returns the nodes of some tets and of the whole surface, which are those that a bent edge can reach. */
    private int[] nodesOf(int[] tets) {
        BitSet nodes = new BitSet();
        Arrays.stream(Objects.requireNonNull(straight.nodeSets().get("SURFACE")))
                .forEach(nodes::set);
        for (int tet : tets) {
            for (int position = 0; position < ElementType.TET10.nodeCount(); position++) {
                nodes.set(straight.node(tet, position));
            }
        }
        return nodes.stream().toArray();
    }

    private boolean touches(int tet, BitSet changed) {
        for (int position = 4; position < ElementType.TET10.nodeCount(); position++) {
            int edge = edges.edgeOf(straight.node(tet, position));
            if (edge != SurfaceEdges.NONE && changed.get(leaders[edge])) {
                return true;
            }
        }
        return false;
    }

    /** Returns the leader of the tet's most bent edge, or none if it is straight. */
    private int mostBent(int tet) {
        int found = SurfaceEdges.NONE;
        double most = 0;
        for (int position = 4; position < ElementType.TET10.nodeCount(); position++) {
            int edge = edges.edgeOf(straight.node(tet, position));
            if (edge != SurfaceEdges.NONE && Math.abs(bends[leaders[edge]]) > most) {
                found = leaders[edge];
                most = Math.abs(bends[found]);
            }
        }
        return found;
    }
}
