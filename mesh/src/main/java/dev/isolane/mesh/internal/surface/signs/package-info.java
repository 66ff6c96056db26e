/** The first step to a surface: which samples of each tile are inside, and which on the level. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface.signs;

import org.jspecify.annotations.NullMarked;
