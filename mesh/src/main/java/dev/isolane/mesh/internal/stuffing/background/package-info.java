/**
 * Clips a given mesh of tets. Not part of the API.
 */
@NullMarked
package dev.isolane.mesh.internal.stuffing.background;

import org.jspecify.annotations.NullMarked;
