/** Measures of single elements, and reports that tell whether a whole mesh is fit to solve on. */
@NullMarked
package dev.isolane.mesh.quality;

import org.jspecify.annotations.NullMarked;
