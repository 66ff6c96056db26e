/**
 * The edit kernel: one mutable mesh of tets or triangles, with split, collapse, flip, move and undo. It knows what is
 * legal, and leaves what is wanted to policies such as improvement and decimation. Not part of the API.
 */
@NullMarked
package dev.isolane.mesh.internal.edit;

import org.jspecify.annotations.NullMarked;
