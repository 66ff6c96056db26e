/**
 * Isosurface stuffing on any background of tets. Not part of the API.
 *
 * <p>A {@code Domain} is the space to fill. A grid is filled by {@code tiles} with a {@code lattice}, and a given mesh by
 * {@code background}. Both go through the steps in {@code clipping}.
 */
@NullMarked
package dev.isolane.mesh.internal.stuffing;

import org.jspecify.annotations.NullMarked;
