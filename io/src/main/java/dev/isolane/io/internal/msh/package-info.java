/** Gmsh's MSH format, after the chapter "MSH file format" of Gmsh's manual. */
@NullMarked
package dev.isolane.io.internal.msh;

import org.jspecify.annotations.NullMarked;
