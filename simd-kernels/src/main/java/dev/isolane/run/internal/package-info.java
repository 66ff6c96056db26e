/** Parallel loops and argument checks for the other modules. Not part of the API. */
@NullMarked
package dev.isolane.run.internal;

import org.jspecify.annotations.NullMarked;
