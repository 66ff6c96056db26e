package dev.isolane.mesh.smooth;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.features.internal.Features;
import dev.isolane.mesh.features.internal.NodeKind;

/** Which nodes may move, and where to: the mean of their neighbours, as far as the shape allows. */
final class Steps {
    private final Adjacency neighbours;
    private final Features features;
    private final Positions positions;
    private final LaplacianSettings settings;

    Steps(Body body, Features features, Positions positions, LaplacianSettings settings) {
        this.neighbours = body.nodeNeighbours();
        this.features = features;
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
        return switch (features.kind(node)) {
            case INNER -> true;
            case SURFACE -> !settings.fixSurface;
            case EDGE -> !settings.fixSurface && !settings.fixFeatures;
            case CORNER -> !settings.fixSurface && !settings.fixFeatures && !settings.tangential;
            case BORDER -> false;
        };
    }

    /** Moves a free node, or returns false if it is in place already. Reads only the nodes of its elements. */
    boolean take(int node) {
        NodeKind kind = features.kind(node);
        if (kind == NodeKind.INNER || !settings.tangential) {
            return positions.move(node, toMeanOf(neighbours, node));
        }
        Adjacency guides = kind == NodeKind.SURFACE ? features.surfaceNeighbours() : features.featureNeighbours();
        return positions.move(node, features.allowedPart(node, toMeanOf(guides, node), positions.current()));
    }

    /** Sums differences, so that a coordinate which all neighbours share gets a step of exactly zero. */
    private Vec3 toMeanOf(Adjacency others, int node) {
        double[] xyz = positions.current();
        double x = 0;
        double y = 0;
        double z = 0;
        for (int index = others.start(node), end = others.end(node); index < end; index++) {
            int other = others.item(index);
            x += xyz[3 * other] - xyz[3 * node];
            y += xyz[3 * other + 1] - xyz[3 * node + 1];
            z += xyz[3 * other + 2] - xyz[3 * node + 2];
        }
        double share = 1.0 / others.size(node);
        return new Vec3(x * share, y * share, z * share);
    }
}
