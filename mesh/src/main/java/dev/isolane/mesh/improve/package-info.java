/** Raises the worst dihedral angles of tet meshes. */
@NullMarked
package dev.isolane.mesh.improve;

import org.jspecify.annotations.NullMarked;
