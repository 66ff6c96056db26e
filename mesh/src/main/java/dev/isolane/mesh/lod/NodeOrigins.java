package dev.isolane.mesh.lod;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Xyz;
import java.util.BitSet;

/**
 * Where the nodes of a block come from.
 *
 * @param froms each node's sample in the solid, as x, y, z triples
 * @param tos its other sample
 * @param fractions how far from the first to the second it lies
 * @param inSeams the nodes that the block shares with a finer one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record NodeOrigins(double[] froms, double[] tos, double[] fractions, BitSet inSeams) {
    Vec3 outward(int node) {
        return Xyz.point(tos, node).minus(Xyz.point(froms, node));
    }

    Mesh attachTo(Mesh mesh) {
        return mesh.withNodeData(LodMesher.SAMPLE_FROM, DataArray.of(3, froms))
                .withNodeData(LodMesher.SAMPLE_TO, DataArray.of(3, tos))
                .withNodeData(LodMesher.FRACTION, DataArray.of(1, fractions));
    }
}
