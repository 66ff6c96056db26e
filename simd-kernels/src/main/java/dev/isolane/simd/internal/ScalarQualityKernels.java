package dev.isolane.simd.internal;

/** The quality kernels, one element at a time. */
final class ScalarQualityKernels implements QualityKernels {
    @Override
    public void tets(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int i = 0; i < count; i++) {
            int at = starts[i];
            out[i] = MeanRatio.ofTet(xyz, nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3]);
        }
    }

    @Override
    public void triangles(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int i = 0; i < count; i++) {
            int at = starts[i];
            out[i] = MeanRatio.ofTriangle(xyz, nodes[at], nodes[at + 1], nodes[at + 2]);
        }
    }

    @Override
    public void quads(double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = ofQuad(xyz, nodes, starts[i]);
        }
    }

    @Override
    public void solids(
            CornerShape shape, double[] xyz, int[] nodes, int[] starts, int count, double[] scratch, double[] out) {
        for (int i = 0; i < count; i++) {
            double worstCube = 1;
            for (int corner = 0; corner < shape.corners(); corner++) {
                worstCube = Math.min(worstCube, cubeOfCorner(shape, corner, xyz, nodes, starts[i]));
            }
            out[i] = MeanRatio.fromCube(worstCube);
        }
    }

    private static double ofQuad(double[] xyz, int[] nodes, int at) {
        Edge normal = Edge.of(xyz, nodes[at], nodes[at + 2]).cross(Edge.of(xyz, nodes[at + 1], nodes[at + 3]));
        double twiceArea = Math.sqrt(normal.dot(normal));
        double worst = 1;
        for (int corner = 0; corner < 4; corner++) {
            Edge u = Edge.of(xyz, nodes[at + corner], nodes[at + (corner + 1) % 4]);
            Edge v = Edge.of(xyz, nodes[at + corner], nodes[at + (corner + 3) % 4]);
            double best = twiceArea * ((u.dot(u) + v.dot(v)) / 2);
            worst = Math.min(worst, best > 0 ? u.cross(v).dot(normal) / best + 0.0 : 0);
        }
        return worst;
    }

    private static double cubeOfCorner(CornerShape shape, int corner, double[] xyz, int[] nodes, int at) {
        int origin = nodes[at + shape.node(corner, 0)];
        Edge u = Edge.of(xyz, origin, nodes[at + shape.node(corner, 1)]);
        Edge v = Edge.of(xyz, origin, nodes[at + shape.node(corner, 2)]);
        Edge w = Edge.of(xyz, origin, nodes[at + shape.node(corner, 3)]);
        return shape.signedCube(u.dot(v.cross(w)), u.dot(u) + v.dot(v), u.dot(v), w.dot(w), u.dot(w) + v.dot(w));
    }

    /** Stands in for {@code Vec3}, whose package depends on this one. */
    private record Edge(double x, double y, double z) {
        static Edge of(double[] xyz, int from, int to) {
            return new Edge(
                    xyz[3 * to] - xyz[3 * from],
                    xyz[3 * to + 1] - xyz[3 * from + 1],
                    xyz[3 * to + 2] - xyz[3 * from + 2]);
        }

        double dot(Edge other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Edge cross(Edge other) {
            return new Edge(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }
    }
}
