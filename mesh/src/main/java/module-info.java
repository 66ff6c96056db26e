/** The mesh, and all that makes or changes one. */
@SuppressWarnings("module") // The modules that get the internal packages are compiled later.
module dev.isolane.mesh {
    requires transitive dev.isolane.kernels;
    requires transitive dev.isolane.sparse;
    requires ejml.dsparse;
    requires it.unimi.dsi.fastutil.core;
    requires static org.jspecify;

    exports dev.isolane.mesh;
    exports dev.isolane.mesh.convert;
    exports dev.isolane.mesh.distance;
    exports dev.isolane.mesh.fraction;
    exports dev.isolane.mesh.improve;
    exports dev.isolane.mesh.lod;
    exports dev.isolane.mesh.quality;
    exports dev.isolane.mesh.smooth;
    exports dev.isolane.mesh.surface;
    exports dev.isolane.mesh.tet;
    exports dev.isolane.mesh.voxel;
    exports dev.isolane.mesh.internal.access to
            dev.isolane.io;
    exports dev.isolane.mesh.internal.spatial to
            dev.isolane.io;
    exports dev.isolane.mesh.internal.util to
            dev.isolane.io;
    exports dev.isolane.mesh.internal.util.collect to
            dev.isolane.io;
    exports dev.isolane.mesh.internal.sampling to
            dev.isolane.cli;
}
