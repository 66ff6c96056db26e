package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.run.Execution;
import java.util.List;
import java.util.Map;

/** A mesher on a lattice, named as in "surface-gyroid", for the suites that treat all meshers alike. */
record Meshing(Mesher mesher, int samples, Field field) {
    /** One case for each mesher. */
    static final List<String> EACH_MESHER = List.of("surface-gyroid", "voxel-gyroid", "tet-gyroid");

    interface Mesher {
        Mesh mesh(Grid grid, Field field, Execution execution);
    }

    /** The samples along an axis give each mesher a result of a few hundred megabytes. */
    static Meshing named(String name) {
        Field lattice = Formulas.field(name.substring(name.indexOf('-') + 1));
        Map<String, Meshing> all = Map.of(
                "surface",
                new Meshing(
                        (grid, field, execution) ->
                                SurfaceMesher.on(grid).execution(execution).mesh(field),
                        512,
                        lattice),
                "voxel",
                new Meshing(
                        (grid, field, execution) ->
                                VoxelMesher.on(grid).execution(execution).mesh(field),
                        200,
                        lattice),
                "tet",
                new Meshing(
                        (grid, field, execution) ->
                                TetMesher.on(grid).execution(execution).mesh(field),
                        129,
                        lattice));
        return Formulas.named("mesher", name.split("-", 2)[0], all);
    }

    Mesh mesh(Execution execution) {
        return mesher.mesh(Formulas.cube(samples), field, execution);
    }

    Mesh mesh() {
        return mesh(Execution.allCores());
    }
}
