/** The fast way from signs to a surface: triangles from a table, straight into the result. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface.plain;

import org.jspecify.annotations.NullMarked;
