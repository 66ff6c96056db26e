/** Merges that depend on where the nodes lie, such as snapping. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface.merging;

import org.jspecify.annotations.NullMarked;
