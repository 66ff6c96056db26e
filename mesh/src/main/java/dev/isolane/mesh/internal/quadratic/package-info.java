/**
 * Turns the tets of a solid into 10-node tets whose surface follows the field. Not part of the API.
 */
@NullMarked
package dev.isolane.mesh.internal.quadratic;

import org.jspecify.annotations.NullMarked;
