/** The contour tracer, from which every case table for surfaces is derived. Not part of the API. */
@NullMarked
package dev.isolane.mesh.contour.internal;

import org.jspecify.annotations.NullMarked;
