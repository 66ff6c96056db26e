/**
 * Surfaces in blocks whose resolution falls with distance, and which meet without cracks even when the field depends on
 * the spacing. Start at {@link dev.isolane.mesh.lod.LodMesher}.
 */
@NullMarked
package dev.isolane.mesh.lod;

import org.jspecify.annotations.NullMarked;
