/** Finds the level at which a mesh fills a given share of a box or of a part. */
@NullMarked
package dev.isolane.mesh.fraction;

import org.jspecify.annotations.NullMarked;
