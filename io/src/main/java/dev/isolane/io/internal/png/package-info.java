/** Pictures of meshes, drawn in software: no display, font or native library is needed. */
@NullMarked
package dev.isolane.io.internal.png;

import org.jspecify.annotations.NullMarked;
