/** NRRD volumes, after Teem's "Definition of NRRD File Format". */
@NullMarked
package dev.isolane.io.internal.nrrd;

import org.jspecify.annotations.NullMarked;
