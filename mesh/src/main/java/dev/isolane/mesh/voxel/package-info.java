/** Meshes of a grid's own cells. */
@NullMarked
package dev.isolane.mesh.voxel;

import org.jspecify.annotations.NullMarked;
