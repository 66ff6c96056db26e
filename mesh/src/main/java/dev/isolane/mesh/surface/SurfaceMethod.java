package dev.isolane.mesh.surface;

/** How a cell's crossings become triangles. */
public enum SurfaceMethod {
    /** Marching cubes (Lorensen and Cline 1987). Inside corners that meet only across a diagonal stay apart. */
    MC,
    /** The topology of the trilinear interpolant, face and interior ambiguities included (Chernyaev 1995). */
    MC33,
    /** Marching tetrahedra, on six tets around each cell's main diagonal. */
    MT
}
