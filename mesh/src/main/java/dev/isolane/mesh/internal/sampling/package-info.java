/**
 * Samples a solid on a grid, for all grid meshers. Not part of the API.
 *
 * <p>A {@code Tiling} cuts the grid into tiles. A {@code TileWalk} skips those that intervals decide, and hands each of
 * the others to a mesher with its pruned tape. {@code TileValues} then gives that tile's signs as rows of bits, and a
 * {@code Probe} gives values anywhere else. Memory follows the undecided tiles, never the whole grid.
 */
@NullMarked
package dev.isolane.mesh.internal.sampling;

import org.jspecify.annotations.NullMarked;
