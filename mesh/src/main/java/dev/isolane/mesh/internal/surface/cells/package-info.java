/** From signs to a surface: triangles from a table, straight into the result. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface.cells;

import org.jspecify.annotations.NullMarked;
