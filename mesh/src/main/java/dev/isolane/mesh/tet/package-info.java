/** Fills a solid with tets, by snapping a lattice or a given mesh to its surface and cutting it there. */
@NullMarked
package dev.isolane.mesh.tet;

import org.jspecify.annotations.NullMarked;
