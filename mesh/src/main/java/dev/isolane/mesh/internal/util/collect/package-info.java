/** Buckets, disjoint sets and marks. They know no mesh, so the mesh itself can use them. Not part of the API. */
@NullMarked
package dev.isolane.mesh.internal.util.collect;

import org.jspecify.annotations.NullMarked;
