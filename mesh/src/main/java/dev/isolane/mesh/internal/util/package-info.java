/** Small geometry and the lineage of nodes and elements, which all other packages share. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.util;

import org.jspecify.annotations.NullMarked;
