/** The general way from signs to a surface: cells are traced into a fragment, whose nodes can then merge. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface.traced;

import org.jspecify.annotations.NullMarked;
