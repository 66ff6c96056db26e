package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.internal.sampling.Interpolation;

/**
 * The options of a surface mesher as they take effect on one solid.
 *
 * @param snap the share of an edge within which crossings merge around a sample
 * @param mixed whether four-sided cuts stay quads
 */
public record Recipe(
        Method method, Interpolation interpolation, double snap, boolean mixed, boolean cap, boolean normals) {
    /** How a cell's crossings become triangles. */
    public enum Method {
        MC,
        MC33,
        MT
    }

    public CaseTable table() {
        return CaseTable.of(method);
    }
}
