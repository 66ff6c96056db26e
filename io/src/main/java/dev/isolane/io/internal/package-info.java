/** What the formats share: scanning, typed arrays, decompression, node orders and atomic files. Not public API. */
@NullMarked
package dev.isolane.io.internal;

import org.jspecify.annotations.NullMarked;
