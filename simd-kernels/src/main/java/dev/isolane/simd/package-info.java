/** Tells which kernels this JVM runs. */
@NullMarked
package dev.isolane.simd;

import org.jspecify.annotations.NullMarked;
