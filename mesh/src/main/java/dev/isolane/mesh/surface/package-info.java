/** Surface meshes of solids: marching cubes, its trilinear form MC33, and marching tetrahedra. */
@NullMarked
package dev.isolane.mesh.surface;

import org.jspecify.annotations.NullMarked;
