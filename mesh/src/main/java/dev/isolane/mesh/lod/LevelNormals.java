package dev.isolane.mesh.lod;

import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.GradientNormals;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;
import java.util.Arrays;
import java.util.List;

/**
 * Normals at the spacing of one level. A normal depends only on its node's place and samples, never on the triangles
 * around it, so blocks agree on it. Shared between threads.
 */
final class LevelNormals {
    private final GradientNormals gradient;

    /** The rise of the field from one spacing behind a point to one ahead, along each axis. */
    private final PointEvaluator rises;

    LevelNormals(Solid solid, double spacing, Execution execution) {
        gradient = new GradientNormals(solid, spacing, execution);
        Expr excess = Insides.expr(solid.excess());
        List<Expr> differences = List.of(
                rise(excess, new Vec3(spacing, 0, 0)),
                rise(excess, new Vec3(0, spacing, 0)),
                rise(excess, new Vec3(0, 0, spacing)));
        rises = new PointEvaluator(Tape.of(differences, spacing), KernelChoice.of(execution));
    }

    private static Expr rise(Expr field, Vec3 step) {
        return shifted(field, step).minus(shifted(field, step.times(-1)));
    }

    private static Expr shifted(Expr field, Vec3 step) {
        return field.at(
                Expr.X.plus(Expr.constant(step.x())),
                Expr.Y.plus(Expr.constant(step.y())),
                Expr.Z.plus(Expr.constant(step.z())));
    }

    /** Writes the normals of some of a block's nodes. */
    void find(Mesh block, NodeOrigins origins, int[] nodes, double[] normals) {
        double[] places = DataArray.of(3, block.coordinates()).select(nodes).doubles();
        double[] found = new double[places.length];
        gradient.find(places, 0, nodes.length, found);
        for (int position = 0; position < nodes.length; position++) {
            System.arraycopy(found, 3 * position, normals, 3 * nodes[position], 3);
        }
        int[] flat = Arrays.stream(nodes)
                .filter(node -> Double.isNaN(normals[3 * node]))
                .toArray();
        if (flat.length > 0) {
            findWithoutGradient(block, origins, flat, normals);
        }
    }

    /** A field of steps has no gradient, but it rises over a cell. Next to NaN, only the node's own samples are left. */
    private void findWithoutGradient(Mesh block, NodeOrigins origins, int[] nodes, double[] normals) {
        double[][] points = new double[3][];
        Arrays.setAll(
                points,
                axis -> Arrays.stream(nodes)
                        .mapToDouble(node -> block.coordinates()[3 * node + axis])
                        .toArray());
        double[][] slopes = new double[3][nodes.length];
        rises.fork().evaluate(points, nodes.length, slopes);
        for (int position = 0; position < nodes.length; position++) {
            Vec3 risen = GradientNormals.unit(new Vec3(slopes[0][position], slopes[1][position], slopes[2][position]));
            Vec3 normal = risen.isFinite() ? risen : GradientNormals.unit(origins.outward(nodes[position]));
            Xyz.put(normals, nodes[position], normal);
        }
    }
}
