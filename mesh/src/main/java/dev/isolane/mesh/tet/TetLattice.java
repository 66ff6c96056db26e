package dev.isolane.mesh.tet;

/** The tets that fill a grid before they are snapped and cut. */
public enum TetLattice {
    /** Body-centred cubic: twelve tets a cell, and the best angles. */
    BCC,
    /** Six tets a cell, around its diagonal. */
    CUBIC
}
