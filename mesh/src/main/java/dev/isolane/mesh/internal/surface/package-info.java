/** What all steps of the surface mesher share: its recipe, the cases of a cell, caps and the rules of merging. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.surface;

import org.jspecify.annotations.NullMarked;
