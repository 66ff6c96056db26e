package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.sampling.Projector;
import dev.isolane.mesh.internal.shape.Room;
import org.jspecify.annotations.Nullable;

/**
 * What the rules of all threads know beside the mesh.
 *
 * @param sizes the scale of the skin at each node
 * @param room the space that nodes must not leave
 * @param field a projector to fork, if some facets lie on a field
 * @param exact whether nodes must stay roots of that field
 */
record Confines(LocalSizes sizes, Room room, @Nullable Projector field, boolean exact) {}
