/**
 * Isosurface stuffing on any background of tets. Not part of the API.
 *
 * <p>A node of the background is called a site. {@code Clipping} holds the steps that all backgrounds share: find the
 * crossings, snap sites to them, judge the tets that then lie wholly on the surface, and cut off the sites where the
 * boundary would be pinched. A {@code Stencil} then fills each tet. No step feeds back into an earlier one, so each
 * result depends on the samples within five cells alone.
 *
 * <p>A lattice is never stored. Each tile is clipped with a halo as a {@code LatticePatch}, counted into a {@code CutTile},
 * and then written into arrays of the exact size.
 */
@NullMarked
package dev.isolane.mesh.internal.stuffing;

import org.jspecify.annotations.NullMarked;
