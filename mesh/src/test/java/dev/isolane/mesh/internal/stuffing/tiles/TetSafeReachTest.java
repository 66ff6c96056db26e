package dev.isolane.mesh.internal.stuffing.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.mesh.internal.stuffing.lattice.Lattice;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import dev.isolane.run.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TetSafeReachTest {
    /** A volume is linear in each corner, so its least value has every corner at the end of a move or at home. */
    @ParameterizedTest
    @EnumSource
    void noDefaultSnapsTurnATetOverNotEvenOnTheBounds(Lattice lattice) {
        Grid grid = Grid.of(Bounds.of(0, 3, 0, 3, 0, 3), 1);
        Stuffing stuffing = new Stuffing(Field.constant(-1).below(0), Optional.empty(), OptionalDouble.empty());
        LatticeLayout layout = new LatticeLayout(grid, IndexBox.of(grid), lattice, stuffing, OptionalDouble.empty());
        GridSampler sampler = new GridSampler(grid, stuffing.solid(), Execution.onThreads(1));
        TileBackground background = new TileBackground(layout, sampler);
        background.moveTo(IndexBox.of(grid));
        new TileSigns(layout, background).load(IndexBox.of(grid), sampler.tape());
        List<Double> volumes = new ArrayList<>();
        background.forEachRow(new IndexBox(-1, -1, -1, 3, 3, 3), (row, kind, anchors) -> {
            for (long bits = anchors; bits != 0; bits &= bits - 1) {
                volumes.add(leastVolume(
                        background, TileBackground.tet(Sites.at(row, Long.numberOfTrailingZeros(bits)), kind)));
            }
        });
        assertThat(volumes)
                .hasSize(lattice.hasCentres() ? 4 * 3 * 4 * 3 * 3 : 6 * 27)
                .allMatch(volume -> volume > 0);
    }

    private static double leastVolume(TileBackground background, int tet) {
        List<Vec3> lasts = places(background, background.corner(tet, 3));
        List<Vec3> thirds = places(background, background.corner(tet, 2));
        double least = Double.POSITIVE_INFINITY;
        for (Vec3 a : places(background, background.corner(tet, 0))) {
            for (Vec3 b : places(background, background.corner(tet, 1))) {
                for (Vec3 c : thirds) {
                    Vec3 normal = b.minus(a).cross(c.minus(a));
                    for (Vec3 d : lasts) {
                        least = Math.min(least, normal.dot(d.minus(a)));
                    }
                }
            }
        }
        return least;
    }

    private static List<Vec3> places(TileBackground background, int site) {
        List<Vec3> places = new ArrayList<>(List.of(home(background, site)));
        for (int step : background.star(site).steps) {
            places.add(home(background, site)
                    .plus(home(background, site + step)
                            .minus(home(background, site))
                            .times(background.reach(site, site + step))));
        }
        return places;
    }

    private static Vec3 home(TileBackground background, int site) {
        return new Vec3(background.coordinate(site, 0), background.coordinate(site, 1), background.coordinate(site, 2));
    }
}
