/** A mesh as a field: the signed distance to a part, which can then be meshed again or filled with a lattice. */
@NullMarked
package dev.isolane.mesh.distance;

import org.jspecify.annotations.NullMarked;
