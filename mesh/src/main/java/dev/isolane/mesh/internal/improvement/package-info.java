/**
 * The improvement of tets, shared by the improver and the tet mesher. Not part of the API.
 *
 * <p>{@link dev.isolane.mesh.internal.improvement.Improvement} is the way in. It copies a mesh into a draft, on which
 * flips, collapses, splits and moves are tried and kept only if they lower a cost. The surfaces and feature lines are
 * triangles and segments of the draft, which change together with the tets.
 */
@NullMarked
package dev.isolane.mesh.internal.improvement;

import org.jspecify.annotations.NullMarked;
