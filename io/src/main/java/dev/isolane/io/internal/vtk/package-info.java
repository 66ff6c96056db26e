/** VTK's XML and legacy formats, for meshes and for volumes. */
@NullMarked
package dev.isolane.io.internal.vtk;

import org.jspecify.annotations.NullMarked;
