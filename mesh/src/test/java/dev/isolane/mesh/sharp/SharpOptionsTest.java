package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isolane.field.Field;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.BadInputException;
import dev.isolane.run.CancelledException;
import dev.isolane.run.Execution;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SharpOptionsTest {
    private static final Figure BORED = Figure.box(new Vec3(1.3, 1.1, 0.6))
            .difference(Figure.cylinder(0.3, 2))
            .moved(Pose.TILTED);

    private final Specimen coarse = Specimen.of(BORED, 8);
    private final Solid solid = coarse.solid();
    private final TetMesher tets = coarse.tets();
    private final SurfaceMesher surface = coarse.surface();

    @Test
    void threadsChangeNoBit() {
        Specimen fine = Specimen.of(BORED, 28);
        for (GridMesher mesher : List.of(fine.tets().order(2), fine.surface().normals(true))) {
            Mesh one = mesher.execution(Execution.onThreads(1)).mesh(solid);
            Mesh two = mesher.execution(Execution.onThreads(2)).mesh(solid);
            assertThat(one.elementCount()).isGreaterThan(2000);
            assertThat(two.coordinates()).isEqualTo(one.coordinates());
            assertThat(two.connectivity()).isEqualTo(one.connectivity());
            one.nodeSets()
                    .forEach((name, set) -> assertThat(two.nodeSets().get(name)).isEqualTo(set));
            one.nodeData()
                    .forEach((name, data) ->
                            assertThat(two.nodeData().get(name).doubles()).isEqualTo(data.doubles()));
        }
    }

    @Test
    void canBeCancelledThroughout() {
        for (GridMesher mesher : List.of(tets, surface)) {
            AtomicInteger checks = new AtomicInteger();
            mesher.execution(cancelledAfter(Integer.MAX_VALUE, checks)).mesh(solid);
            assertThat(checks.get()).isGreaterThan(10);
            for (int fifths = 0; fifths < 5; fifths++) {
                Execution execution = cancelledAfter(checks.get() * fifths / 5, new AtomicInteger());
                assertThatThrownBy(() -> mesher.execution(execution).mesh(solid))
                        .isInstanceOf(CancelledException.class);
            }
        }
    }

    @Test
    void anEmptySolidGivesAnEmptyMesh() {
        for (String formula :
                List.of("1", "sqrt(-1 - x^2)", "abs(x - 0.1)", "difference(box(1, 1, 1), box(1, 1, 1))")) {
            for (GridMesher mesher : List.of(tets, tets.order(2), surface.normals(true), surface.cap(false))) {
                Mesh mesh = mesher.mesh(Field.parse(formula));
                assertThat(mesh.elementCount() + mesh.nodeCount()).as(formula).isZero();
            }
        }
    }

    @Test
    void tetsRefuseOptionsByName() {
        Mesh background = tets.sharp(false).mesh(solid);
        CellBox box = tets.sharp(false).split(solid, 4).get(0);
        assertRefused(() -> TetMesher.on(background).sharp(true).mesh(solid), "sharp", "background");
        assertRefused(() -> tets.lattice(TetLattice.CUBIC).mesh(solid), "sharp", "cubic");
        assertRefused(() -> tets.snap(0.1).mesh(solid), "sharp", "snap");
        assertRefused(() -> tets.interpolation(TetInterpolation.LINEAR).mesh(solid), "sharp", "interpolation");
        assertRefused(() -> tets.split(solid, 4), "sharp", "box");
        assertRefused(() -> tets.mesh(solid, box), "sharp", "box");
    }

    @Test
    void surfacesRefuseOptionsByName() {
        CellBox box = surface.sharp(false).split(solid, 4).get(0);
        assertRefused(() -> surface.method(SurfaceMethod.MC33).mesh(solid), "sharp", "mc33");
        assertRefused(() -> surface.mixed(true).mesh(solid), "sharp", "mixed");
        assertRefused(() -> surface.snap(0.1).mesh(solid), "sharp", "snap");
        assertRefused(() -> surface.interpolation(SurfaceInterpolation.LINEAR).mesh(solid), "sharp", "interpolation");
        assertRefused(() -> surface.stream(solid, slab -> {}), "sharp", "stream");
        assertRefused(() -> surface.split(solid, 4), "sharp", "box");
        assertRefused(() -> surface.mesh(solid, box), "sharp", "box");
    }

    @Test
    void refusesAFeatureAngleOutOfRange() {
        for (double degrees : new double[] {-1, 181, Double.NaN}) {
            assertRefused(() -> tets.featureAngle(degrees), "feature angle");
            assertRefused(() -> surface.featureAngle(degrees), "feature angle");
        }
    }

    private static Execution cancelledAfter(int allowed, AtomicInteger checks) {
        return Execution.onThreads(1).cancelledWhen(() -> checks.incrementAndGet() > allowed);
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }
}
