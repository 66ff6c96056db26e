package dev.isolane.mesh.internal.access;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes meshes whose node numbers are right by construction, and so saves a pass over them. A public factory on the mesh
 * would be API for good, and would let anybody make a mesh that points past its nodes.
 */
public final class TrustedMesh {
    private static volatile @Nullable Factory factory;

    /** The mesh's own unchecked factory. */
    @FunctionalInterface
    public interface Factory {
        Mesh of(double[] coordinates, ElementType type, int[] connectivity);
    }

    private TrustedMesh() {}

    /** Is called by {@link Mesh} as its class is initialised. */
    public static void register(Factory unchecked) {
        factory = unchecked;
    }

    /** Like {@link Mesh#of(double[], ElementType, int[])}, but leaves the node numbers unchecked. */
    public static Mesh of(double[] coordinates, ElementType type, int[] connectivity) {
        if (factory == null) {
            initialiseMeshClass();
        }
        return Objects.requireNonNull(factory).of(coordinates, type, connectivity);
    }

    private static void initialiseMeshClass() {
        try {
            MethodHandles.lookup().ensureInitialized(Mesh.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot initialise " + Mesh.class, e);
        }
    }
}
