/** PLY surfaces, in text and binary. */
@NullMarked
package dev.isolane.io.internal.ply;

import org.jspecify.annotations.NullMarked;
