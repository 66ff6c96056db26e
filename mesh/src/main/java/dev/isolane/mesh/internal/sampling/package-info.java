/**
 * Samples a solid on a grid, for all grid meshers. Not part of the API.
 *
 * <p>A {@code Tiling} cuts the grid into tiles. A {@code TileWalk} skips those that intervals decide, and hands each of
 * the others to a mesher with its pruned tape. {@code TileValues} then gives that tile's signs as rows of bits, and a
 * {@code Probe} gives values anywhere else, in batches. Memory follows the undecided tiles, never the whole grid. The
 * {@code CrossingFinder} finds the surface on edges. Without a grid, probes come from a {@code WorldSampler}.
 *
 * <p>A solid's <i>excess</i> is how far its field lies past the level: {@code value - level} for a solid below the level,
 * and {@code level - value} for one above it. So it is negative inside, zero on the level and positive outside.
 */
@NullMarked
package dev.isolane.mesh.internal.sampling;

import org.jspecify.annotations.NullMarked;
