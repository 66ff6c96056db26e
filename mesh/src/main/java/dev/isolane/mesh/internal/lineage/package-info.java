/** Carries data and sets from a mesh to one that is made from it. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.lineage;

import org.jspecify.annotations.NullMarked;
