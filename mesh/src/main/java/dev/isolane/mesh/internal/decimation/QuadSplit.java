package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;

/** Turns a surface of triangles and quads into one of triangles, with its data and sets. */
public final class QuadSplit {
    private QuadSplit() {}

    public static Mesh toTriangles(Mesh mesh, Job job) {
        for (ElementType type : mesh.types()) {
            if (!Set.of(ElementType.TRIANGLE, ElementType.QUAD).contains(type)) {
                throw new BadInputException(
                        "only a surface of linear triangles and quads can be decimated, but the mesh has " + type
                                + " elements" + (type.dimension() == 3 ? "; take its boundary first" : ""));
            }
        }
        if (!mesh.types().contains(ElementType.QUAD)) {
            return mesh;
        }
        IntArrayList connectivity = new IntArrayList();
        IntArrayList parents = new IntArrayList();
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(Decimation.STAGE, element);
            int corners = mesh.type(element).nodeCount();
            int first = corners > 3 && flatness(mesh, element, 1) > flatness(mesh, element, 0) ? 1 : 0;
            for (int corner = 2; corner < corners; corner++) {
                connectivity.add(mesh.node(element, first));
                connectivity.add(mesh.node(element, first + corner - 1));
                connectivity.add(mesh.node(element, (first + corner) % corners));
                parents.add(element);
            }
        }
        Mesh triangles = TrustedMesh.of(mesh.coordinates(), ElementType.TRIANGLE, connectivity.toIntArray());
        Mesh withNodes = Lineage.keeping(mesh.nodeCount(), node -> true).carryNodes(mesh, triangles);
        return new Lineage(parents.toIntArray(), mesh.elementCount()).carryElements(mesh, withNodes);
    }

    /** Tells how well the halves on either side of the diagonal from a corner agree: negative if they fold over. */
    private static double flatness(Mesh mesh, int quad, int corner) {
        Vec3 start = mesh.point(mesh.node(quad, corner));
        Vec3 ahead = mesh.point(mesh.node(quad, corner + 1)).minus(start);
        Vec3 diagonal = mesh.point(mesh.node(quad, corner + 2)).minus(start);
        Vec3 behind = mesh.point(mesh.node(quad, (corner + 3) % 4)).minus(start);
        return ahead.cross(diagonal).dot(diagonal.cross(behind));
    }
}
