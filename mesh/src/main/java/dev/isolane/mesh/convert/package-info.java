/**
 * Operations that derive one mesh from another: its boundary, its split into tets, its linear or quadratic form, its
 * largest piece, and a copy that stores a field's values. Data and sets carry over.
 */
@NullMarked
package dev.isolane.mesh.convert;

import org.jspecify.annotations.NullMarked;
