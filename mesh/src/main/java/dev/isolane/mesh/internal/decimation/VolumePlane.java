package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;

/**
 * The places for a merged node that leave the enclosed volume as it should be, as offsets from the node that is kept.
 *
 * @param normal the gradient of six times the volume
 * @param owed six times the volume that the node must add by its offset
 */
record VolumePlane(Vec3 normal, double owed) {
    /** Returns six times the volume that would be missing with the node at an offset. */
    double lossAt(Vec3 offset) {
        return owed - normal.dot(offset);
    }
}
