package dev.isolane.mesh.sharp;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetMesher;
import java.util.Arrays;

/**
 * A solid to mesh, and the truth about it. The truth and its grid lie about the origin at a size near 1. The mesher sees both
 * scaled and then shifted.
 */
record Specimen(String source, Solid solid, Body body, Grid unitGrid, double scale, Vec3 origin) {
    static Grid cube(int cells) {
        return Grid.of(Bounds.of(-1, 1, -1, 1, -1, 1), 2.0 / cells);
    }

    static Specimen of(Figure figure, int cells) {
        return of(figure, 0, false, cube(cells), 1, Vec3.ZERO);
    }

    static Specimen of(Figure figure, double level, boolean above, Grid grid, double scale, Vec3 origin) {
        String scaled = scale == 1 ? figure.formula() : "scale(" + figure.formula() + "," + scale + ")";
        String formula = (above ? "-" : "") + Pose.shifted(origin).apply(scaled);
        Field field = Field.parse(formula);
        Solid solid = above ? field.above(-level * scale) : field.below(level * scale);
        String side = above || level != 0 ? (above ? " above " : " below ") + solid.level() : "";
        return new Specimen(formula + side, solid, figure.below(level), grid, scale, origin);
    }

    Grid grid() {
        Frame unit = unitGrid.frame();
        Frame frame = new Frame(
                unit.origin().times(scale).plus(origin),
                unit.stepI().times(scale),
                unit.stepJ().times(scale),
                unit.stepK().times(scale));
        boolean asItIs = scale == 1 && origin.length() == 0;
        return asItIs ? unitGrid : Grid.of(unitGrid.nodes(0), unitGrid.nodes(1), unitGrid.nodes(2), frame);
    }

    TetMesher tets() {
        return TetMesher.on(grid()).sharp(true);
    }

    SurfaceMesher surface() {
        return SurfaceMesher.on(grid()).sharp(true).cap(true);
    }

    /** Returns a mesh in the place and at the size of the truth. */
    Mesh broughtBack(Mesh mesh) {
        double[] coordinates = new double[3 * mesh.nodeCount()];
        Arrays.setAll(coordinates, at -> (mesh.coordinates()[at] - origin.get(at % 3)) / scale);
        return mesh.withCoordinates(coordinates);
    }

    /** Tells enough to mesh it again: the source, the bounds and the cell, or else the frame. */
    @Override
    public String toString() {
        Grid grid = grid();
        Vec3 low = grid.bounds().min();
        Vec3 high = grid.bounds().max();
        String bounds = low.x() + "," + high.x() + "," + low.y() + "," + high.y() + "," + low.z() + "," + high.z();
        return source + "|"
                + (grid.frame().isAxisAligned() ? bounds + "|" + grid.spacing() : grid + " " + grid.frame());
    }
}
