package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** The facets of a skin around each node. */
public final class Fans {
    private final Mesh facets;
    private final Adjacency nodeFacets;
    private final Sides sides;

    public Fans(Mesh facets, Execution execution) {
        this.facets = facets;
        this.nodeFacets = facets.topology(execution).nodeElements();
        this.sides = facets.topology(execution).sides();
    }

    boolean isEmpty(int node) {
        return nodeFacets.size(node) == 0;
    }

    /**
     * Returns the sum of the facets' normals by area, each turned to the side of those before it. Among triangles, a
     * node that moves at right angles to this sum leaves the enclosed volume as it is.
     */
    Vec3 normal(int node, double[] xyz) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int index = nodeFacets.start(node); index < nodeFacets.end(node); index++) {
            Vec3 normal = FacetNormals.of(facets, nodeFacets.item(index), xyz);
            double side = x * normal.x() + y * normal.y() + z * normal.z() < 0 ? -1 : 1;
            x += side * normal.x();
            y += side * normal.y();
            z += side * normal.z();
        }
        return new Vec3(x, y, z);
    }

    /** Tells whether a node's facets fall into groups that share no edge at it. */
    boolean isPinched(int node) {
        if (isEmpty(node) || isOneClosedFan(node)) {
            return false;
        }
        IntArrayList reached = IntArrayList.of(nodeFacets.item(nodeFacets.start(node)));
        IntSet seen = new IntOpenHashSet(reached);
        for (int index = 0; index < reached.size(); index++) {
            int facet = reached.getInt(index);
            for (int side = 0; side < facets.type(facet).sideCount(); side++) {
                int next = endsAt(facet, side, node) ? sides.neighbour(facet, side) : Sides.NONE;
                if (next != Sides.NONE && seen.add(next)) {
                    reached.add(next);
                }
            }
        }
        return reached.size() < nodeFacets.size(node);
    }

    /** Tells whether leaving each of a node's facets by the side that starts at the node leads through them all. */
    public boolean isOneClosedFan(int node) {
        int first = nodeFacets.item(nodeFacets.start(node));
        int facet = first;
        for (int left = nodeFacets.size(node); left > 0; left--) {
            int side = 0;
            while (facets.node(facet, side) != node) {
                side++;
            }
            facet = sides.isNonManifold(facet, side) ? Sides.NONE : sides.neighbour(facet, side);
            if (facet == Sides.NONE || facet == first) {
                return facet == first && left == 1;
            }
        }
        return false;
    }

    private boolean endsAt(int facet, int side, int node) {
        ElementType type = facets.type(facet);
        return facets.node(facet, type.sideCorner(side, 0)) == node
                || facets.node(facet, type.sideCorner(side, 1)) == node;
    }

    /** Tells whether facets without area, whose edges have no angle, lie between others that differ sharply. */
    boolean hidesCrease(int node, double smoothCosine) {
        double[] xyz = facets.coordinates();
        boolean anyFlat = false;
        boolean anySharp = false;
        Vec3 first = null;
        for (int index = nodeFacets.start(node); index < nodeFacets.end(node); index++) {
            int facet = nodeFacets.item(index);
            Vec3 normal = FacetNormals.of(facets, facet, xyz);
            if (FacetNormals.isFlat(facets, facet, xyz, normal)) {
                anyFlat = true;
            } else if (first == null) {
                first = normal;
            } else {
                anySharp |= Math.abs(Vectors.cosine(first, normal)) < smoothCosine;
            }
        }
        return anyFlat && anySharp;
    }
}
