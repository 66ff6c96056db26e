/** The way to make a mesh without the checks that a user's arrays get. */
@NullMarked
package dev.isolane.mesh.internal.access;

import org.jspecify.annotations.NullMarked;
