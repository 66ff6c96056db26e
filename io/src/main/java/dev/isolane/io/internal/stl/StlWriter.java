package dev.isolane.io.internal.stl;

import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.Surfaces;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Triangles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Writes binary STL mesh by mesh, so that the whole surface need never be in memory. */
public final class StlWriter {
    private static final long MOST_TRIANGLES = 0xFFFF_FFFFL;
    private static final int BLOCK = Output.CAPACITY / StlFormat.TRIANGLE_BYTES;

    private final Output output;
    private final Writing writing;
    private long triangleCount;
    private long joinedNodes;
    private boolean droppedLines;

    /** Starts the file. Its title must not start with "solid", which marks text STL. */
    public StlWriter(Output output, Writing writing) {
        this.output = output;
        this.writing = writing;
        String title = "Binary STL from Isolane";
        output.text(title + " ".repeat(StlFormat.TITLE_BYTES - title.length()));
        output.room(Integer.BYTES).putInt(0);
    }

    /** Adds the surface elements of a mesh. Quads and quadratic elements are cut into triangles. */
    public void add(Mesh mesh) {
        Surfaces.warnOfCuts(mesh, Set.of(ElementType.QUAD), writing);
        int[] corners = Triangles.of(mesh);
        droppedLines |= mesh.types().stream().anyMatch(type -> type.dimension() == 1);
        triangleCount += corners.length / 3;
        if (triangleCount > MOST_TRIANGLES) {
            throw writing.error("STL holds at most " + MOST_TRIANGLES + " triangles");
        }
        float[] points = rounded(mesh.coordinates());
        joinedNodes += JoinedNodes.count(mesh.coordinates(), points, writing.job());
        for (int first = 0; first < corners.length; ) {
            int count = Math.min(BLOCK, (corners.length - first) / 3);
            ByteBuffer buffer = output.room(count * StlFormat.TRIANGLE_BYTES);
            for (int triangle = 0; triangle < count; triangle++, first += 3) {
                putTriangle(buffer, points, 3 * corners[first], 3 * corners[first + 1], 3 * corners[first + 2]);
            }
        }
    }

    /** Enters the number of triangles, and gives the warnings. */
    public void finish() {
        ByteBuffer count = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        output.overwrite(StlFormat.TITLE_BYTES, count.putInt(0, (int) triangleCount));
        if (droppedLines) {
            writing.warn("the format cannot hold line elements, which are left out");
        }
        if (joinedNodes > 0) {
            writing.warn("STL's 32-bit floats lose precision here: " + joinedNodes + " nodes fall onto others."
                    + " Move the model towards the origin, or write .ply, .obj or .vtu");
        }
    }

    private float[] rounded(double[] coordinates) {
        float[] points = new float[coordinates.length];
        for (int index = 0; index < points.length; index++) {
            // Adding zero turns -0 into 0, so that readers who weld by bits see one point.
            points[index] = (float) coordinates[index] + 0f;
            if (Float.isInfinite(points[index])) {
                throw writing.error("the coordinate " + coordinates[index] + " is too large for STL's 32-bit floats");
            }
        }
        return points;
    }

    private static void putTriangle(ByteBuffer buffer, float[] points, int a, int b, int c) {
        double ux = (double) points[b] - points[a];
        double uy = (double) points[b + 1] - points[a + 1];
        double uz = (double) points[b + 2] - points[a + 2];
        double vx = (double) points[c] - points[a];
        double vy = (double) points[c + 1] - points[a + 1];
        double vz = (double) points[c + 2] - points[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        double scale = length > 0 ? 1 / length : 0;
        buffer.putFloat((float) (nx * scale)).putFloat((float) (ny * scale)).putFloat((float) (nz * scale));
        buffer.putFloat(points[a]).putFloat(points[a + 1]).putFloat(points[a + 2]);
        buffer.putFloat(points[b]).putFloat(points[b + 1]).putFloat(points[b + 2]);
        buffer.putFloat(points[c]).putFloat(points[c + 1]).putFloat(points[c + 2]);
        buffer.putShort((short) 0);
    }
}
