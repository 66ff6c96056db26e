/** How long work runs: threads, progress and cancellation, and the exceptions that end it. */
@NullMarked
package dev.isolane.run;

import org.jspecify.annotations.NullMarked;
