package dev.isolane.mesh.internal.sheet;

import dev.isolane.mesh.Mesh;

/** The tets of a fitted mesh, and their skin. */
public record Fitted(Mesh mesh, FittedSkin skin) {}
