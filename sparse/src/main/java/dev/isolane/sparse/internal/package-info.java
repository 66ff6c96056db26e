/** Parallel assembly into EJML's compressed columns. Not part of the public API. */
@NullMarked
package dev.isolane.sparse.internal;

import org.jspecify.annotations.NullMarked;
