/**
 * Clips a lattice tile by tile. Not part of the API.
 *
 * <p>The lattice is never stored. Each tile is clipped with a halo as a {@code TileBackground}, counted into a {@code
 * CutTile}, and then written into arrays of the exact size.
 */
@NullMarked
package dev.isolane.mesh.internal.stuffing.tiles;

import org.jspecify.annotations.NullMarked;
