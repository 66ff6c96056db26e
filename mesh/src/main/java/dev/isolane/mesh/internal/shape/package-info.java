/**
 * The surfaces, feature edges and corners of a mesh, for operations that move nodes and must keep its shape. Not part
 * of the API.
 */
@NullMarked
package dev.isolane.mesh.internal.shape;

import org.jspecify.annotations.NullMarked;
