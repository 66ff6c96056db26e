package dev.isolane.mesh.voxel;

/** When a voxel mesh keeps a cell. Each test is a plain comparison with the level. */
public enum VoxelMode {
    /** Any of its nodes is inside. */
    ANY,
    /** All of its nodes are inside. */
    ALL,
    /** Its centre is inside. */
    CENTROID,
    /** Some of its nodes are inside, but not all. */
    BOUNDARY,
    /** Always. */
    NOTRIM
}
