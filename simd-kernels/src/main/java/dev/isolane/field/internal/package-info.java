/**
 * The compiler and evaluators behind fields. Not part of the API.
 *
 * <p>An {@code Expr} graph is lowered to a {@code Tape}. A {@code Trace} bounds a tape over a box and prunes it. A
 * {@code Program} schedules a tape on registers, which the point and block evaluators run on lane kernels.
 */
@NullMarked
package dev.isolane.field.internal;

import org.jspecify.annotations.NullMarked;
