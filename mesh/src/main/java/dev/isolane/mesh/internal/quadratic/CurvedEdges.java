package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.sheet.Fitted;
import dev.isolane.mesh.internal.spatial.NearbyPoints;
import dev.isolane.mesh.internal.stuffing.Domain;
import dev.isolane.mesh.internal.util.BoxSides;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Makes tets quadratic, and bends the edges of the surface onto the field's own as far as there is room. */
public final class CurvedEdges {
    private static final int BLOCK = 1 << 12;

    /** The least Jacobian within a tet, as a share of the straight tet's. */
    private static final double LEAST_JACOBIAN = 0.02;

    /** A bend that is too much for a tet is halved this often, and then given up. */
    private static final int HALVINGS = 3;

    /** Two nodes that are nearer than this share of an edge are in one place. */
    private static final double LEAST_GAP = 1e-6;

    /** The bend, in lengths of the edge, that just takes a middle off a side. */
    private static final double LIFT = -Crossings.CLEARANCE;

    private final Mesh straight;
    private final Mesh curved;
    private final BoxSides box;

    private final Job job;
    private final SurfaceEdges edges;
    private final PeriodicEdges periodic;
    private final BoundaryCrossings crossings;

    /** For each edge, how far its middle moves along {@link SurfaceEdges#outwards}. */
    private final double[] bends;

    private final byte[] easings;

    private CurvedEdges(Mesh linear, Domain domain, Job job) {
        this.straight = OrderConverter.toQuadratic().execution(job.execution()).convert(linear);
        this.curved = straight.withCoordinates(straight.coordinates().clone());
        this.box = new BoxSides(domain.box(), domain.bounds());

        this.job = job;
        edges = new SurfaceEdges(straight, job);
        periodic = domain.isPeriodic() ? PeriodicEdges.of(straight, edges, box, job) : new PeriodicEdges(edges);
        crossings = new BoundaryCrossings(curved, job);
        bends = new double[edges.count()];
        easings = new byte[edges.count()];
    }

    /** Takes the solid as it was sampled for the linear tets. */
    public static Mesh of(Mesh linear, Domain domain, WorldSampler field, Job job) {
        return of(
                linear,
                domain,
                job,
                (edges, bends) -> job.forRanges(
                        SurfaceEdges.STAGE,
                        edges.count(),
                        BLOCK,
                        (from, to) -> new BendSearch(edges, field.newProbe(), bends).search(from, to)));
    }

    /** Lets each edge follow its own patch or crease. */
    public static Mesh of(Fitted linear, Domain domain, Job job) {
        return of(
                linear.mesh(), domain, job, (edges, bends) -> new SheetBends(linear.skin()).search(edges, bends, job));
    }

    private static Mesh of(Mesh linear, Domain domain, Job job, BiConsumer<SurfaceEdges, double[]> search) {
        // An empty mesh may come from a domain with no box.
        if (linear.elementCount() == 0) {
            return OrderConverter.toQuadratic().execution(job.execution()).convert(linear);
        }
        CurvedEdges curving = new CurvedEdges(linear, domain, job);
        search.accept(curving.edges, curving.bends);
        return curving.curve();
    }

    private Mesh curve() {
        Arrays.setAll(bends, this::allowedBend);
        BitSet changed = new BitSet();
        changed.set(0, edges.count());
        int[] curvedTets = curvedTets();
        int[] nearSurface = nodesOf(curvedTets);
        // This ends, since each round eases a bent edge, and a few easings leave an edge straight.
        while (!changed.isEmpty()) {
            placeMiddles(changed);
            changed = easeFoldedTets(curvedTets, changed);
            if (changed.isEmpty()) {
                changed = easeCrossingFaces();
            }
            if (changed.isEmpty()) {
                changed = easeCrowdedEdges(nearSurface);
            }
        }
        return curved;
    }

    private int[] curvedTets() {
        boolean[] isCurved = new boolean[straight.elementCount()];
        job.forRanges(Job.UNREPORTED, isCurved.length, BLOCK, (from, to) -> {
            for (int tet = from; tet < to; tet++) {
                isCurved[tet] = mostBent(tet) != SurfaceEdges.NONE;
            }
        });
        return IntStream.range(0, isCurved.length).filter(tet -> isCurved[tet]).toArray();
    }

    private double allowedBend(int edge) {
        double bend = box.allows(edges.home(edge), edges.bent(edge, bends[edge])) ? bends[edge] : 0;
        return switch (periodic.role(edge)) {
            case FREE -> bend;
            case FOLLOWER, STRAIGHT -> 0;
            case LIFTED -> Math.min(bend, LIFT);
        };
    }

    private void placeMiddles(BitSet changed) {
        for (int edge = 0; edge < edges.count(); edge++) {
            int leader = periodic.leader(edge);
            if (changed.get(leader)) {
                Vec3 place = edges.home(edge).plus(edges.outwards(leader).times(bends[leader]));
                Xyz.put(curved.coordinates(), edges.middle(edge), box.clamped(place));
                crossings.noteMove(edges.middle(edge));
            }
        }
    }

    /** Checks the tets at the changed edges, eases the most bent edge of each that folds, and returns those edges. */
    private BitSet easeFoldedTets(int[] tets, BitSet changed) {
        boolean[] folded = new boolean[tets.length];
        job.forRanges(Job.UNREPORTED, tets.length, BLOCK, (from, to) -> {
            QuadraticJacobian jacobian = new QuadraticJacobian();
            for (int index = from; index < to; index++) {
                folded[index] =
                        touches(tets[index], changed) && !(jacobian.leastShare(curved, tets[index]) >= LEAST_JACOBIAN);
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

    /** Sound tets may still bend into each other across a gap. Eases the edges of such faces, and returns them. */
    private BitSet easeCrossingFaces() {
        BitSet eased = new BitSet();
        Arrays.stream(crossings.nodesOfCrossingFaces())
                .map(edges::edgeOf)
                .filter(edge -> edge != SurfaceEdges.NONE)
                .map(periodic::leader)
                .filter(edge -> bends[edge] != 0 && !hasLeastLift(edge))
                .forEach(eased::set);
        return ease(eased);
    }

    /** One more easing would put such an edge's middle back into a periodic side, where it has no partner. */
    private boolean hasLeastLift(int edge) {
        return periodic.role(edge) == PeriodicEdges.Role.LIFTED && easings[edge] > HALVINGS;
    }

    /** Edges on both sides of a gap may find the same point of the surface. Eases such edges, and returns them. */
    private BitSet easeCrowdedEdges(int[] nodes) {
        NearbyPoints nearby = new NearbyPoints(curved.coordinates(), nodes, LEAST_GAP * edges.greatestLength(), job);
        boolean[] crowded = new boolean[edges.count()];
        job.forRanges(Job.UNREPORTED, crowded.length, BLOCK, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                int middle = edges.middle(edge);
                if (bends[periodic.leader(edge)] != 0
                        && nearby.nearest(curved.point(middle), LEAST_GAP * edges.length(edge), middle)
                                != NearbyPoints.NONE) {
                    crowded[periodic.leader(edge)] = true;
                }
            }
        });
        BitSet eased = new BitSet();
        IntStream.range(0, crowded.length).filter(edge -> crowded[edge]).forEach(eased::set);
        return ease(eased);
    }

    private BitSet ease(BitSet chosen) {
        chosen.stream().forEach(this::ease);
        return chosen;
    }

    /** Halves a bend, and in the end gives it up. An edge that must leave a side first tries the least lift. */
    private void ease(int edge) {
        int earlier = easings[edge]++;
        if (earlier < HALVINGS) {
            bends[edge] /= 2;
        } else {
            boolean lifts = earlier == HALVINGS && periodic.role(edge) == PeriodicEdges.Role.LIFTED;
            bends[edge] = lifts ? Math.max(bends[edge] / 2, LIFT) : 0;
        }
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
            if (edge != SurfaceEdges.NONE && changed.get(periodic.leader(edge))) {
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
            if (edge != SurfaceEdges.NONE && Math.abs(bends[periodic.leader(edge)]) > most) {
                found = periodic.leader(edge);
                most = Math.abs(bends[found]);
            }
        }
        return found;
    }
}
