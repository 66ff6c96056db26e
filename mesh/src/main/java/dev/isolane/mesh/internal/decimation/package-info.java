/** Decimation, as a policy on the edit kernel. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.decimation;

import org.jspecify.annotations.NullMarked;
