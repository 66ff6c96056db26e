/** NumPy's arrays, in versions 1 to 3 of the NPY format. */
@NullMarked
package dev.isolane.io.internal.npy;

import org.jspecify.annotations.NullMarked;
