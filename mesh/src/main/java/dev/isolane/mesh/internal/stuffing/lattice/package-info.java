/**
 * The patterns of tets in a cell, and their neighbourhoods as steps between the sites of a tile. Not part of the API.
 */
@NullMarked
package dev.isolane.mesh.internal.stuffing.lattice;

import org.jspecify.annotations.NullMarked;
