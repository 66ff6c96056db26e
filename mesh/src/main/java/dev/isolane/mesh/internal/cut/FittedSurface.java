package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sheet.Fitted;
import dev.isolane.mesh.internal.sheet.FittedSkin;
import dev.isolane.mesh.internal.sheet.Footing;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Takes the surface off a fitted layer of tets. */
final class FittedSurface {
    /** A normal is taken this share of the way into each facet, which puts it on that facet's side of a crease. */
    private static final double INTO_FACET = 1e-7;

    private static final int BLOCK = 1 << 12;

    private final FittedSkin skin;
    private final int[] facets;
    private final Mesh surface;

    FittedSurface(Fitted fitted, boolean capped) {
        this.skin = fitted.skin();
        int[] patches = skin.patches();
        this.facets = IntStream.range(0, patches.length)
                .filter(facet -> patches[facet] != Sheets.HOLLOW && (capped || !Sheets.isSide(patches[facet])))
                .toArray();
        int[] corners = new int[3 * facets.length];
        Arrays.setAll(corners, at -> skin.triangles()[3 * facets[at / 3] + at % 3]);
        this.surface = Xyz.onUsedNodes(fitted.mesh().coordinates(), ElementType.TRIANGLE, corners, new IntArrayList());
    }

    Mesh mesh() {
        return surface;
    }

    /** A node gets the mean of the true normals around it, weighted by angle. Caps count only where there is nothing else. */
    Mesh withNormals(Job job) {
        Adjacency nodeFacets = surface.topology(job.execution()).nodeElements();
        double[] normals = new double[3 * surface.nodeCount()];
        job.forRanges(Job.UNREPORTED, surface.nodeCount(), BLOCK, (from, to) -> {
            Footing footing = new Footing(skin);
            for (int node = from; node < to; node++) {
                Xyz.put(normals, node, normalAt(node, nodeFacets.row(node), footing));
            }
        });
        return surface.withNodeData("normal", DataArray.of(3, normals));
    }

    private Vec3 normalAt(int node, int[] triangles, Footing footing) {
        boolean onlyCaps = Arrays.stream(triangles).allMatch(this::isCap);
        Vec3 sum = Vec3.ZERO;
        for (int triangle : triangles) {
            if (onlyCaps || !isCap(triangle)) {
                sum = sum.plus(weightedNormal(node, triangle, footing));
            }
        }
        return Vectors.unit(sum);
    }

    private boolean isCap(int triangle) {
        return Sheets.isSide(skin.patches()[facets[triangle]]);
    }

    private Vec3 weightedNormal(int node, int triangle, Footing footing) {
        int corner = surface.node(triangle, 0) == node ? 0 : surface.node(triangle, 1) == node ? 1 : 2;
        Vec3 first = Xyz.step(surface.coordinates(), node, surface.node(triangle, (corner + 1) % 3));
        Vec3 second = Xyz.step(surface.coordinates(), node, surface.node(triangle, (corner + 2) % 3));
        Vec3 own = first.cross(second);
        Vec3 found = footing.normal(
                facets[triangle], surface.point(node).plus(first.plus(second).times(INTO_FACET)));
        Vec3 normal = found.dot(own) == 0 ? Vectors.unit(own) : found.times(Math.signum(found.dot(own)));
        return normal.times(StrictMath.atan2(own.length(), first.dot(second)));
    }
}
