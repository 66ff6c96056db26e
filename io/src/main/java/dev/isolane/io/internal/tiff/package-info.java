/**
 * Stacks of TIFF 6.0 and BigTIFF pictures. ImageIO is not used: it has no BigTIFF, predicts only 8-bit samples, and
 * cannot map a page.
 */
@NullMarked
package dev.isolane.io.internal.tiff;

import org.jspecify.annotations.NullMarked;
