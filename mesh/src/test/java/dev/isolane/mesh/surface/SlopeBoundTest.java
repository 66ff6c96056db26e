package dev.isolane.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.PointFunction;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.run.BadInputException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A bound on a lambda's slope saves calls and changes no mesh. */
class SlopeBoundTest {
    private static final Grid GRID = Grid.of(Bounds.of(-1, 1, -1, 1, -1, 1), 1.0 / 40);

    private final AtomicLong calls = new AtomicLong();

    private double torus(double x, double y, double z) {
        calls.incrementAndGet();
        double ring = Math.sqrt(x * x + y * y) - 0.5;
        return 3 * (Math.sqrt(ring * ring + z * z) - 0.25);
    }

    private void assertSameWithFewerCalls(Function<Field, Mesh> mesher) {
        calls.set(0);
        Mesh plain = mesher.apply(Field.of(this::torus));
        long plainCalls = calls.getAndSet(0);
        Mesh bounded = mesher.apply(Field.of(this::torus, 3));

        assertThat(plain.elementCount()).isPositive();
        assertThat(Arrays.equals(bounded.coordinates(), plain.coordinates())).isTrue();
        assertThat(Arrays.equals(bounded.connectivity(), plain.connectivity())).isTrue();
        assertThat(calls.get()).isLessThan(plainCalls / 3);
    }

    @Test
    void everyMesherGivesTheSameMesh() {
        assertSameWithFewerCalls(field -> SurfaceMesher.on(GRID).mesh(field));
        assertSameWithFewerCalls(field -> VoxelMesher.on(GRID).mesh(field));
        assertSameWithFewerCalls(field -> TetMesher.on(GRID).mesh(field));
    }

    @Test
    void theBoundHoldsThroughTransformsAndLevels() {
        assertSameWithFewerCalls(field -> SurfaceMesher.on(GRID)
                .cap(true)
                .mesh(field.scale(0.7).rotate(new Vec3(1, 2, 3), 40).negate().above(0.1)));
    }

    @Test
    void theLambdaSeesNoNanThatOnlyBoundsMake() {
        PointFunction strict = (x, y, z) -> {
            assertThat(Double.isFinite(x)).isTrue();
            return torus(x, y, z);
        };
        Field warp = Field.parse("sqrt(x*x - x*y + y*y + 0.0001)");
        assertThat(SurfaceMesher.on(GRID)
                        .mesh(Field.of(strict, 3).at(warp, Field.y(), Field.z()))
                        .nodeCount())
                .isPositive();
    }

    @Test
    void tinyCoordinatesLoseNoPartOfTheShape() {
        double scale = 1e-170;
        PointFunction tiny = (x, y, z) -> torus(x / scale, y / scale, z / scale);
        Field field = Field.of(tiny, 3 / scale)
                .at(Field.x().times(scale), Field.y().times(scale), Field.z().times(scale));
        assertThat(SurfaceMesher.on(GRID).mesh(field).nodeCount()).isPositive();
    }

    @Test
    void theBoundMustBePositive() {
        assertThatThrownBy(() -> Field.of(this::torus, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("steepest slope");
    }
}
