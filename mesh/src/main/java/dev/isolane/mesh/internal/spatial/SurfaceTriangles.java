package dev.isolane.mesh.internal.spatial;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Triangles;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collection;

/** The flat triangles between the nodes of a surface mesh's elements, or of a volume mesh's boundary faces. */
public final class SurfaceTriangles {
    private static final String STAGE = "listing the faces";

    private final double[] xyz;
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList faces = new IntArrayList();

    private SurfaceTriangles(double[] xyz) {
        this.xyz = xyz;
    }

    /** Lists the triangles face by face. They face the way of their elements, and outwards on a volume. */
    public static SurfaceTriangles of(Mesh mesh, Job job) {
        SurfaceTriangles triangles = new SurfaceTriangles(mesh.coordinates());
        if (mesh.dimension() == 3) {
            triangles.addFaces(mesh, mesh.topology(job.execution()).boundaryFaces(), job);
        } else {
            triangles.addElements(mesh, job);
        }
        return triangles;
    }

    private void addElements(Mesh mesh, Job job) {
        nodes.ensureCapacity(mesh.connectivity().length);
        faces.ensureCapacity(mesh.elementCount());
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(STAGE, element);
            add(element, mesh.type(element), mesh.connectivity(), mesh.offset(element));
        }
    }

    /** Lists the triangles of some faces of volume elements, which saves the topology where the boundary is known. */
    public static SurfaceTriangles ofFaces(Mesh mesh, Collection<FaceSet> sets, Job job) {
        SurfaceTriangles triangles = new SurfaceTriangles(mesh.coordinates());
        sets.forEach(set -> triangles.addFaces(mesh, set, job));
        return triangles;
    }

    private void addFaces(Mesh mesh, FaceSet set, Job job) {
        int first = faces.isEmpty() ? 0 : faces.topInt() + 1;
        int[] faceNodes = new int[ElementType.QUAD8.nodeCount()];
        for (int index = 0; index < set.count(); index++) {
            job.poll(STAGE, index);
            add(first + index, loadFace(mesh, set.element(index), set.face(index), faceNodes), faceNodes, 0);
        }
    }

    /** Writes a face's nodes as those of a surface element, and returns that element's type. */
    private static ElementType loadFace(Mesh mesh, int element, int face, int[] faceNodes) {
        ElementType type = mesh.type(element);
        int corners = type.faceCornerCount(face);
        for (int position = 0; position < corners; position++) {
            int corner = type.faceCorner(face, position);
            faceNodes[position] = mesh.node(element, corner);
            if (type.isQuadratic()) {
                int edge = type.edgeBetween(corner, type.faceCorner(face, (position + 1) % corners));
                faceNodes[corners + position] = mesh.node(element, type.cornerCount() + edge);
            }
        }
        ElementType linear = corners == 3 ? ElementType.TRIANGLE : ElementType.QUAD;
        return type.isQuadratic() ? linear.quadratic() : linear;
    }

    private void add(int face, ElementType type, int[] faceNodes, int offset) {
        int[] positions = Triangles.positions(type, xyz, faceNodes, offset);
        for (int first = 0; first < positions.length; first += 3) {
            faces.add(face);
            for (int corner = 0; corner < 3; corner++) {
                nodes.add(faceNodes[offset + positions[first + corner]]);
            }
        }
    }

    public int count() {
        return faces.size();
    }

    public int node(int triangle, int corner) {
        return nodes.getInt(3 * triangle + corner);
    }

    /** Returns the three nodes of each triangle in turn. The caller only reads the array. */
    public int[] nodes() {
        nodes.trim();
        return nodes.elements();
    }

    /** Returns a triangle's surface element, or its index among the boundary faces. */
    public int face(int triangle) {
        return faces.getInt(triangle);
    }
}
