/** Improvement of tets, as a policy on the edit kernel. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.improvement;

import org.jspecify.annotations.NullMarked;
