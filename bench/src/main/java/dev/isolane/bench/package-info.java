/**
 * Suites that state Isolane's speed and memory as ratios from one run.
 *
 * <p>A new suite is a {@code Suite}, a line in {@code Suites} and, if it has a peer, a script in {@code bench/peers}.
 * {@code FormulaSuite} and {@code surface.py} show the pattern.
 */
@NullMarked
package dev.isolane.bench;

import org.jspecify.annotations.NullMarked;
