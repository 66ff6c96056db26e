/** ITK's MetaImage volumes. */
@NullMarked
package dev.isolane.io.internal.metaimage;

import org.jspecify.annotations.NullMarked;
