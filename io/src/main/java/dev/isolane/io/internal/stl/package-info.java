/** STL surfaces, in text and binary. */
@NullMarked
package dev.isolane.io.internal.stl;

import org.jspecify.annotations.NullMarked;
