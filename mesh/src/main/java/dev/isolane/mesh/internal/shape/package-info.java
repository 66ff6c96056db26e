/**
 * What an operation that changes a mesh must keep: regions, the patches of surface between them, curves and corners.
 * Not part of the API.
 */
@NullMarked
package dev.isolane.mesh.internal.shape;

import org.jspecify.annotations.NullMarked;
