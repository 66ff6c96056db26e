/** Buckets, disjoint sets, marks and small geometry, which all other packages share. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.util;

import org.jspecify.annotations.NullMarked;
