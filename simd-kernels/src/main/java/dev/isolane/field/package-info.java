/** Scalar fields from formulas, functions and scans; the solids that they bound; and the grids that sample them. */
@NullMarked
package dev.isolane.field;

import org.jspecify.annotations.NullMarked;
