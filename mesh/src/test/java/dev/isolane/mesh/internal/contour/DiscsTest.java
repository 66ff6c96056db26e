package dev.isolane.mesh.internal.contour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Embedding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DiscsTest {
    private static final CellShape CUBE = CellShape.CUBE;

    @Test
    void everyCaseOfMarchingCubesIsProvedSafe() {
        for (int inside = 0; inside < 256; inside++) {
            List<int[]> loops = CUBE.loops(inside, 0);
            assertThat(Discs.ifSafe(CUBE, loops)).as("pattern %d", inside).hasValue(Discs.of(CUBE, loops));
        }
    }

    @Test
    void neitherSafeDiscsNorTentsCrossWhereverTheirNodesLie() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 4000; trial++) {
            // The chessboard has the most tangled loops.
            int inside = trial % 2 == 0 ? 0b10010110 : random.nextInt(256);
            int joined = random.nextInt(64);
            Optional<int[]> discs = Discs.ifSafe(CUBE, CUBE.loops(inside, joined));
            boolean coversInside = random.nextBoolean();
            Tent tent = new Tent(CUBE, coversInside ? inside : ~inside, coversInside, joined);

            discs.ifPresent(triangles -> assertApart(triangles, random));
            assertApart(tent.triangles(CellNode::inner), random);
            refused += discs.isEmpty() ? 1 : 0;
        }
        assertThat(refused).isBetween(500, 2500);
    }

    /** An inner node has the number of the corner on whose spoke it lies. */
    private static void assertApart(int[] triangles, SplittableRandom random) {
        Vec3 hub = new Vec3(share(random), share(random), share(random));
        Map<Integer, Vec3> places = new HashMap<>();
        Vec3[][] placed = new Vec3[triangles.length / 3][3];
        for (int at = 0; at < triangles.length; at++) {
            placed[at / 3][at % 3] = places.computeIfAbsent(triangles[at], node -> {
                boolean inner = CellNode.isInner(node);
                Vec3 start = CUBE.corners().get(inner ? CellNode.innerNumber(node) : CellNode.lowCorner(node));
                Vec3 end = inner ? hub : CUBE.corners().get(CellNode.highCorner(node));
                return start.plus(end.minus(start).times(share(random)));
            });
        }
        for (int one = 0; one < placed.length; one++) {
            for (int other = 0; other < one; other++) {
                assertThat(Embedding.cross(placed[one], placed[other])).isFalse();
            }
        }
    }

    /** Mostly near an end. */
    private static double share(SplittableRandom random) {
        double fromEnd = 0.001 + 0.5 * StrictMath.pow(random.nextDouble(), 3);
        return random.nextBoolean() ? fromEnd : 1 - fromEnd;
    }
}
