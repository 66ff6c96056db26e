package dev.isolane.mesh.quality;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.Execution;

/** Counts of distinct sides that have one element, more than two, or two that run along them the same way. */
record SideDefects(int open, int nonManifold, int misoriented) {
    static SideDefects ofFaces(Mesh mesh, Execution execution) {
        return count(mesh, 3, execution);
    }

    static SideDefects ofEdges(Mesh mesh, Execution execution) {
        return count(mesh.dimension() == 3 ? boundaryAsQuads(mesh, execution) : mesh, 2, execution);
    }

    /** A triangle repeats its last corner, and the collapsed edge counts for nothing. */
    private static Mesh boundaryAsQuads(Mesh mesh, Execution execution) {
        FaceSet faces = mesh.topology(execution).boundaryFaces();
        int[] quads = new int[Math.multiplyExact(4, faces.count())];
        for (int index = 0; index < faces.count(); index++) {
            ElementType type = mesh.type(faces.element(index));
            int last = type.faceCornerCount(faces.face(index)) - 1;
            for (int position = 0; position < 4; position++) {
                int corner = type.faceCorner(faces.face(index), Math.min(position, last));
                quads[4 * index + position] = mesh.node(faces.element(index), corner);
            }
        }
        return TrustedMesh.of(mesh.coordinates(), ElementType.QUAD, quads);
    }

    private static SideDefects count(Mesh mesh, int dimension, Execution execution) {
        Sides sides = mesh.topology(execution).sides();
        int open = 0;
        int nonManifold = 0;
        int misoriented = 0;
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            for (int side = 0; type.dimension() == dimension && side < type.sideCount(); side++) {
                if (!sides.isRepresentative(element, side)) {
                    continue;
                }
                if (sides.isOpen(element, side)) {
                    open++;
                } else if (sides.isNonManifold(element, side)) {
                    nonManifold++;
                } else if (dimension == 2 && startsLikeItsNeighbour(mesh, sides, element, side)) {
                    misoriented++;
                }
            }
        }
        return new SideDefects(open, nonManifold, misoriented);
    }

    /** Edge {@code e} of a surface element starts at corner {@code e}. */
    private static boolean startsLikeItsNeighbour(Mesh mesh, Sides sides, int element, int edge) {
        return mesh.node(element, edge)
                == mesh.node(sides.neighbour(element, edge), sides.neighbourSide(element, edge));
    }
}
