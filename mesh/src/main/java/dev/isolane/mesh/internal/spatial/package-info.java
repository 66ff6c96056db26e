/** Searches in space: what is nearest, what holds a point, and what crosses. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.spatial;

import org.jspecify.annotations.NullMarked;
