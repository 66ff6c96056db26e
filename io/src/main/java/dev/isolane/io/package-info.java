/**
 * Volumes and meshes from and to files. {@link dev.isolane.io.VolumeReader}, {@link dev.isolane.io.MeshReader} and
 * {@link dev.isolane.io.MeshWriter} each serve every format.
 */
@NullMarked
package dev.isolane.io;

import org.jspecify.annotations.NullMarked;
