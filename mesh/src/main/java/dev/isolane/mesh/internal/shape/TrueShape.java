package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.internal.sampling.Projector;

/**
 * What a mesher knows of its mesh's shape beyond the elements, and hands on to the stages after it.
 *
 * @param field a projector onto the surface of the solid that was meshed, for each thread to fork
 * @param faces the faces that lie on the field's surface
 * @param exact whether their nodes are roots of the field, and must all remain so
 * @param room the space that was filled
 * @param periodicPairs the nodes that match on opposite sides, pair after pair
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
public record TrueShape(Projector field, FaceSet faces, boolean exact, Room room, int[] periodicPairs) {}
