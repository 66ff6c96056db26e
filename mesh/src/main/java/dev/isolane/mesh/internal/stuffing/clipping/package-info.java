/**
 * The steps that all backgrounds of tets share. Not part of the API.
 *
 * <p>A node of the background is called a site. {@code Clipping} finds the crossings, snaps sites to them, judges the
 * tets that then lie wholly on the surface, and cuts off the sites where the boundary would be pinched. A {@code Stencil}
 * then fills each tet. No step feeds back into an earlier one, so each result depends on the samples within five cells
 * alone.
 */
@NullMarked
package dev.isolane.mesh.internal.stuffing.clipping;

import org.jspecify.annotations.NullMarked;
