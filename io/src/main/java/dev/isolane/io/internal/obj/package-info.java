/** Wavefront OBJ surfaces. */
@NullMarked
package dev.isolane.io.internal.obj;

import org.jspecify.annotations.NullMarked;
