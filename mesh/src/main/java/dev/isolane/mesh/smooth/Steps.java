package dev.isolane.mesh.smooth;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.shape.NodeKind;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.util.Xyz;
import java.util.BitSet;

/** Which nodes may move, and where to: the mean of their neighbours, as far as the shape allows. */
final class Steps {
    private final Adjacency neighbours;
    private final Adjacency surfaceNeighbours;
    private final Adjacency curveNeighbours;
    private final Shape shape;
    private final Positions positions;
    private final LaplacianSettings settings;
    private final BitSet held = new BitSet();

    Steps(Body body, Shape shape, Positions positions, LaplacianSettings settings) {
        this.neighbours = body.nodeNeighbours();
        this.surfaceNeighbours = shape.surfaceNeighbours();
        this.curveNeighbours = shape.curveNeighbours();
        this.shape = shape;
        this.positions = positions;
        this.settings = settings;
    }

    Positions positions() {
        return positions;
    }

    boolean isFree(int node) {
        if (neighbours.size(node) == 0) {
            return false;
        }
        return switch (shape.kind(node)) {
            case INNER -> true;
            case SURFACE -> !settings.fixSurface;
            case EDGE -> !settings.fixSurface && !settings.fixFeatures;
            case CORNER -> !settings.fixSurface && !settings.fixFeatures && !settings.tangential;
            case BORDER -> false;
        };
    }

    /** Keeps some free nodes from moving any further. */
    void hold(BitSet nodes) {
        held.or(nodes);
    }

    /** Moves a free node, or returns false if it is held or in place already. Reads only the nodes of its elements. */
    boolean take(int node) {
        if (held.get(node)) {
            return false;
        }
        NodeKind kind = settings.tangential ? shape.kind(node) : NodeKind.INNER;
        Adjacency guides = guidesOf(kind);
        double[] xyz = positions.current();
        // Summing differences gives a step of exactly zero in a coordinate that all guides share.
        double x = 0;
        double y = 0;
        double z = 0;
        for (int index = guides.start(node), end = guides.end(node); index < end; index++) {
            int guide = guides.item(index);
            x += xyz[3 * guide] - xyz[3 * node];
            y += xyz[3 * guide + 1] - xyz[3 * node + 1];
            z += xyz[3 * guide + 2] - xyz[3 * node + 2];
        }
        double share = 1.0 / guides.size(node);
        if (kind == NodeKind.INNER) {
            return positions.move(node, x * share, y * share, z * share);
        }
        Vec3 step = freedomOf(node, xyz).allowedPart(new Vec3(x * share, y * share, z * share));
        return positions.move(node, step.x(), step.y(), step.z());
    }

    private Freedom freedomOf(int node, double[] xyz) {
        if (shape.kind(node) == NodeKind.SURFACE) {
            return Freedom.across(shape.normal(node, xyz));
        }
        int first = curveNeighbours.start(node);
        return Freedom.along(Xyz.step(xyz, curveNeighbours.item(first), curveNeighbours.item(first + 1)));
    }

    private Adjacency guidesOf(NodeKind kind) {
        if (kind == NodeKind.INNER) {
            return neighbours;
        }
        return kind == NodeKind.SURFACE ? surfaceNeighbours : curveNeighbours;
    }
}
