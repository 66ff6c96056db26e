package dev.isolane.mesh.internal.access;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Makes meshes whose node numbers are right by construction, and so saves a pass over them. A public factory on the mesh
 * would be API for good, and would let anybody make a mesh that points past its nodes.
 */
public final class TrustedMesh {
    private static final Method FACTORY = openFactory();

    private TrustedMesh() {}

    /** Like {@link Mesh#of(double[], ElementType, int[])}, but leaves the node numbers unchecked. */
    public static Mesh of(double[] coordinates, ElementType type, int[] connectivity) {
        try {
            return (Mesh) FACTORY.invoke(null, coordinates, type, connectivity);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot call " + FACTORY, e);
        }
    }

    private static Method openFactory() {
        try {
            Method factory =
                    Mesh.class.getDeclaredMethod("ofUnchecked", double[].class, ElementType.class, int[].class);
            factory.setAccessible(true);
            return factory;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("the mesh has no unchecked factory", e);
        }
    }
}
