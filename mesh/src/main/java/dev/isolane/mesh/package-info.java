/** The mesh: nodes and elements in flat arrays, with named data, sets and topology. */
@NullMarked
package dev.isolane.mesh;

import org.jspecify.annotations.NullMarked;
