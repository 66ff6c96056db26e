/** The cells of MC33 whose signs do not tell their triangles. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface.trilinear;

import org.jspecify.annotations.NullMarked;
