/** The contour tracer, from which every case table for surfaces is derived. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.contour;

import org.jspecify.annotations.NullMarked;
