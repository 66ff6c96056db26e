/** Fitted meshes: a lattice is cut along one sheet after another, and the tets within are improved. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.cut;

import org.jspecify.annotations.NullMarked;
