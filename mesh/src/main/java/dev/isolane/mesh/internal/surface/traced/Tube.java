package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.surface.traced.TrilinearCell.Tunnel;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The triangles of a tunnel: a strip from each of its loops to a ring of three nodes around its throat. Every added
 * edge ends on the ring, so none lies in a face of the cell.
 */
final class Tube {
    static final int RING = 3;

    /** The throat keeps this far from the cell's faces, and the ring's radius is at least a fraction of that. */
    private static final double MARGIN = 0.05;

    private static final double LEAST_RADIUS = MARGIN / 4;
    private static final int BISECTIONS = 12;
    private static final double SIN_OF_THIRD_TURN = Math.sqrt(3) / 2;

    /** A direction that no symmetry of a cube keeps, so that the ring lines up with nothing. */
    private static final Vec3 SKEW = new Vec3(1, Math.sqrt(2), -Math.PI);

    /** The places of the ring's nodes in the unit cube. */
    final Vec3[] ring = new Vec3[RING];

    /** Three {@link CellNode}s for each triangle; the inner ones are the ring's. */
    final IntArrayList triangles = new IntArrayList();

    private final TrilinearCell cell;
    private final Tunnel tunnel;
    private final int firstInner;

    Tube(TrilinearCell cell, Tunnel tunnel, int firstInner) {
        this.cell = cell;
        this.tunnel = tunnel;
        this.firstInner = firstInner;
        placeRing();
        addStrip(tunnel.first(), 1);
        addStrip(tunnel.second(), RING - 1);
    }

    /** Winds the ring the way that the first loop runs, and so against the second. */
    private void placeRing() {
        Vec3 throat = new Vec3(
                clamped(tunnel.throat().x()),
                clamped(tunnel.throat().y()),
                clamped(tunnel.throat().z()));
        Vec3 axis = unitOrSkew(unitOrSkew(areaVector(tunnel.first())).minus(unitOrSkew(areaVector(tunnel.second()))));
        Vec3 across = unitOrSkew(axis.cross(SKEW));
        Vec3 sideways = axis.cross(across).times(SIN_OF_THIRD_TURN);
        ring[0] = towardsWall(throat, across);
        ring[1] = towardsWall(throat, across.times(-0.5).plus(sideways));
        ring[2] = towardsWall(throat, across.times(-0.5).minus(sideways));
    }

    private static double clamped(double coordinate) {
        return Math.max(MARGIN, Math.min(coordinate, 1 - MARGIN));
    }

    private static Vec3 unitOrSkew(Vec3 vector) {
        return vector.length() > 0 ? vector.times(1 / vector.length()) : unitOrSkew(SKEW.cross(new Vec3(1, 1, 1)));
    }

    private static Vec3 areaVector(int[] loop) {
        Vec3 sum = Vec3.ZERO;
        for (int position = 0; position < loop.length; position++) {
            sum = sum.plus(CellShape.CUBE
                    .midpoint(loop[position])
                    .cross(CellShape.CUBE.midpoint(loop[(position + 1) % loop.length])));
        }
        return sum;
    }

    /** Returns where a ray from the throat meets the tunnel's wall, but well within the cell. */
    private Vec3 towardsWall(Vec3 throat, Vec3 direction) {
        double near = LEAST_RADIUS;
        double far = 1;
        for (int axis = 0; axis < 3; axis++) {
            double room = direction.get(axis) > 0 ? 1 - throat.get(axis) : throat.get(axis);
            far = Math.min(far, (room - MARGIN / 2) / Math.abs(direction.get(axis)));
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (near + far) / 2;
            if (cell.isInside(throat.plus(direction.times(middle))) == tunnel.isInside()) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return throat.plus(direction.times(near));
    }

    /** Gives each ring node a third of the loop, turned so that the strip's edges are shortest. */
    private void addStrip(int[] loop, int ringStep) {
        int bestStart = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int start = 0; start < loop.length; start++) {
            double length = 0;
            for (int step = 0; step < loop.length; step++) {
                length += cell.crossing(loop[(start + step) % loop.length])
                        .minus(ring[partner(step, loop, ringStep)])
                        .length();
            }
            if (length < shortest) {
                shortest = length;
                bestStart = start;
            }
        }
        for (int step = 0; step < loop.length; step++) {
            int node = loop[(bestStart + step) % loop.length];
            int own = CellNode.inner(firstInner + partner(step, loop, ringStep));
            int next = CellNode.inner(firstInner + partner(step + 1, loop, ringStep));
            triangles.addElements(triangles.size(), new int[] {node, loop[(bestStart + step + 1) % loop.length], next});
            if (own != next) {
                triangles.addElements(triangles.size(), new int[] {node, next, own});
            }
        }
    }

    private static int partner(int step, int[] loop, int ringStep) {
        return RING * step / loop.length * ringStep % RING;
    }
}
