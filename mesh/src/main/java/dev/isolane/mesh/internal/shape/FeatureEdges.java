package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds the edges where a skin bends sharply, branches or passes into another patch. Line elements count too. */
final class FeatureEdges {
    private final Skin skin;
    private final Mesh facets;
    private final Sides sides;
    private final double smoothCosine;

    private FeatureEdges(Skin skin, double smoothCosine, Job job) {
        this.skin = skin;
        this.facets = skin.facets();
        this.sides = facets.topology(job.execution()).sides();
        this.smoothCosine = smoothCosine;
    }

    /** Returns for each node the other ends of its feature edges. */
    static Adjacency find(Mesh mesh, Skin skin, int[] lines, double smoothCosine, Job job) {
        IntArrayList ends = new FeatureEdges(skin, smoothCosine, job).endsOfAll(job);
        for (int line : lines) {
            ends.add(mesh.node(line, 0));
            ends.add(mesh.node(line, 1));
        }
        return TrustedMesh.of(mesh.coordinates(), ElementType.LINE, ends.toIntArray())
                .topology(job.execution())
                .nodeNeighbours();
    }

    private IntArrayList endsOfAll(Job job) {
        IntArrayList[] blocks = new IntArrayList[Math.floorDiv(facets.elementCount() - 1, Features.BLOCK) + 1];
        job.forRanges(
                Features.STAGE,
                facets.elementCount(),
                Features.BLOCK,
                (from, to) -> blocks[from / Features.BLOCK] = endsIn(from, to));
        IntArrayList ends = new IntArrayList();
        for (IntArrayList block : blocks) {
            ends.addAll(block);
        }
        return ends;
    }

    private IntArrayList endsIn(int from, int to) {
        IntArrayList ends = new IntArrayList();
        for (int facet = from; facet < to; facet++) {
            ElementType type = facets.type(facet);
            for (int side = 0; side < type.sideCount(); side++) {
                if (sides.isRepresentative(facet, side) && !sides.isOpen(facet, side) && isFeature(facet, side)) {
                    ends.add(facets.node(facet, type.sideCorner(side, 0)));
                    ends.add(facets.node(facet, type.sideCorner(side, 1)));
                }
            }
        }
        return ends;
    }

    private boolean isFeature(int facet, int side) {
        int other = sides.neighbour(facet, side);
        if (sides.isNonManifold(facet, side) || skin.inDifferentPatches(facet, other)) {
            return true;
        }
        double[] xyz = facets.coordinates();
        Vec3 normal = FacetNormals.of(facets, facet, xyz);
        Vec3 otherNormal = FacetNormals.of(facets, other, xyz);
        // Facets that are wound alike run through their common edge in opposite directions.
        boolean woundAlike = firstNode(facet, side) != firstNode(other, sides.neighbourSide(facet, side));
        double cosine = Vectors.cosine(normal, otherNormal);
        return (woundAlike ? cosine : -cosine) < smoothCosine
                && !FacetNormals.isFlat(facets, facet, xyz, normal)
                && !FacetNormals.isFlat(facets, other, xyz, otherNormal);
    }

    private int firstNode(int facet, int side) {
        return facets.node(facet, facets.type(facet).sideCorner(side, 0));
    }
}
