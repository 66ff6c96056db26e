/** Kernels over arrays, each as a vector class and a scalar twin with bit-identical results. Not part of the API. */
@NullMarked
package dev.isolane.simd.internal;

import org.jspecify.annotations.NullMarked;
