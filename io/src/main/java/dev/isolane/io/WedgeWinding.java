package dev.isolane.io;

/** Which way a wedge's base runs in a written VTK file. VTK changed this without changing the file version. */
public enum WedgeWinding {
    /** Clockwise seen from the top, against Gmsh, as VTK 9.1 expects. */
    VTK_9_1,
    /** Counter-clockwise seen from the top, with Gmsh, as VTK 9.7 expects. */
    VTK_9_7
}
