/** NIfTI-1 and NIfTI-2 volumes. */
@NullMarked
package dev.isolane.io.internal.nifti;

import org.jspecify.annotations.NullMarked;
