package dev.isolane.mesh.lod;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Discs;
import dev.isolane.mesh.internal.contour.Tent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cube with samples at its corners and at the middles of some edges and faces, numbered as {@link BoxParts}.
 *
 * <p>A face with a middle sample is the four faces of the finer cells behind it, and so is drawn as they draw it. Any
 * other face is one polygon, which the cell of the same size behind it sees too.
 */
final class SplitCube {
    static final List<Vec3> PLACES = IntStream.range(0, BoxParts.COUNT)
            .mapToObj(part -> new Vec3(BoxParts.place(part, 0), BoxParts.place(part, 1), BoxParts.place(part, 2)))
            .toList();

    /** A face's corners and the middles of its edges. */
    private static final int RIM = 8;

    private static final List<int[]> RIMS =
            CellShape.CUBE.faces().stream().map(SplitCube::rimOf).toList();

    /**
     * The cube with six whole faces, for triangulating. A diagonal between two quarters of a face would lie in its plane,
     * where three crossings can fall on one line.
     */
    private static final CellShape PLANES = new CellShape(
            PLACES,
            RIMS.stream()
                    .map(rim -> IntStream.concat(Arrays.stream(rim), IntStream.of(middleOf(rim)))
                            .toArray())
                    .toList());

    private SplitCube() {}

    private static int[] rimOf(int[] face) {
        int[] rim = new int[RIM];
        for (int position = 0; position < face.length; position++) {
            int corner = partOfCorner(face[position]);
            rim[2 * position] = corner;
            rim[2 * position + 1] = (corner + partOfCorner(face[(position + 1) % face.length])) / 2;
        }
        return rim;
    }

    private static int partOfCorner(int corner) {
        return Integer.numberOfTrailingZeros(BoxParts.ofCubeCorners(1 << corner));
    }

    private static int middleOf(int[] rim) {
        return (rim[0] + rim[RIM / 2]) / 2;
    }

    /**
     * Traces the surface in the cube that has these samples, of which those are inside, as three {@link CellNode}s for each
     * triangle. Returns nothing if it could cross itself, unless the cube has a sample at its centre too.
     */
    static Optional<int[]> trace(int samples, int inside) {
        List<int[]> loops = new ArrayList<>();
        int used = samples;
        for (int[] loop : new CellShape(PLACES, faces(samples)).loops(inside, 0)) {
            if (loop.length > 2) {
                loops.add(loop);
            } else {
                // Two whole faces both draw the stretch around the middle of their split edge, and enclose nothing.
                used &= ~(CellNode.cornersOf(loop[0]) & CellNode.cornersOf(loop[1]));
            }
        }
        if (CellShape.has(samples, BoxParts.INTERIOR)) {
            return Optional.of(tent(used, inside));
        }
        // The tests would hold up the first block, and a cube without seams is known to pass them.
        return samples == BoxParts.CORNERS ? Optional.of(Discs.of(PLANES, loops)) : Discs.ifSafe(PLANES, loops);
    }

    /** The centre is the hub, and each sample on the other side of the surface is lifted to the crossing between them. */
    private static int[] tent(int samples, int inside) {
        boolean coversInside = !CellShape.has(inside, BoxParts.INTERIOR);
        int covered = samples & (coversInside ? inside : ~inside);
        return new Tent(new CellShape(PLACES, faces(samples)), covered, coversInside, 0)
                .triangles(sample -> CellNode.between(sample, BoxParts.INTERIOR));
    }

    private static List<int[]> faces(int samples) {
        List<int[]> faces = new ArrayList<>();
        for (int[] rim : RIMS) {
            if (CellShape.has(samples, middleOf(rim))) {
                for (int corner = 0; corner < RIM; corner += 2) {
                    faces.add(new int[] {rim[corner], rim[corner + 1], middleOf(rim), rim[(corner + RIM - 1) % RIM]});
                }
            } else {
                faces.add(Arrays.stream(rim)
                        .filter(part -> CellShape.has(samples, part))
                        .toArray());
            }
        }
        return faces;
    }
}
