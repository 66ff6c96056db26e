/** The smooth surfaces that the faces of a solid lie in, and how points are put on them. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.sheet;

import org.jspecify.annotations.NullMarked;
