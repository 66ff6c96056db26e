package dev.isolane.mesh.distance;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;

/**
 * The body that a surface mesh, or the boundary of a volume mesh, encloses: as a signed distance or a solid.
 *
 * <p>The surface is mended first: gaps of rounding are welded, triangles are turned to agree with most of the area that
 * they hang together with, and a wall that two bodies share is dropped.
 *
 * <p>A point is inside where the generalised winding number (Jacobson, Kavan and Sorkine-Hornung 2013) exceeds 1/2 in
 * size. So the surface may have small holes and cracks, be unwelded or inside out, and consist of overlapping bodies.
 * Across a hole the sign jumps. The distance is that to the nearest triangle, also to one that is buried in another body.
 *
 * <p>A part keeps its own copy of the triangles. It is immutable and thread-safe, and its fields are serializable.
 */
public final class Part {
    private static final int MARGIN_CELLS = 2;

    /** The longest edge of any mesher, in cells: a little over a cube's diagonal. */
    private static final double LONGEST_EDGE = 1.75;

    /** Makes the part's values so low, deeper than an edge reaches, that they never hide the lattice's. */
    private static final double PLUNGE = 0x1p20;

    private static final String BACK_TO_BACK = "its faces lie back to back, with no room between them";

    private final Shell shell;
    private final Execution execution;

    private Part(Shell shell, Execution execution) {
        this.shell = shell;
        this.execution = execution;
    }

    /** Indexes a mesh on all cores. */
    public static Part of(Mesh mesh) {
        return of(mesh, Execution.allCores());
    }

    /**
     * Indexes a mesh. Quads and quadratic faces count as the flat triangles between their nodes.
     *
     * @throws BadInputException if the mesh encloses nothing
     */
    public static Part of(Mesh mesh, Execution execution) {
        try (Job job = Job.start(execution)) {
            TriangleList stored = TriangleList.of(mesh, job);
            if (stored.count() == 0) {
                throw enclosesNothing(mesh.dimension() < 2 ? "it has no faces" : "none of its faces has an area");
            }
            TriangleList facets = Mending.of(stored, job);
            if (facets.count() == 0) {
                throw enclosesNothing(BACK_TO_BACK);
            }
            Shell shell = new Shell(facets, job);
            if (!Enclosure.exists(shell, job)) {
                throw enclosesNothing(
                        shell.isClosed()
                                ? BACK_TO_BACK
                                : "it is an open sheet, or its faces do not agree on which side is out");
            }
            return new Part(shell, execution);
        }
    }

    private static BadInputException enclosesNothing(String cause) {
        return new BadInputException("the part encloses nothing: " + cause);
    }

    /** Returns the signed distance, negative inside, with its gradient and with intervals for pruning. */
    public Field field() {
        return Field.of(new SignedDistance(shell, Double.POSITIVE_INFINITY));
    }

    /**
     * Returns a field for meshing one level, several times as fast as {@link #field()}. It is the signed distance up to
     * the size of the level plus twice the spacing at which it is sampled, and constant beyond. At spacing 0 it is exact.
     */
    public Field fieldNear(double level) {
        return Field.of(new SignedDistance(shell, Math.abs(Require.finite("the level", level))));
    }

    /** Returns the part itself, on {@link #fieldNear} 0. */
    public Solid solid() {
        return fieldNear(0).below(0);
    }

    /**
     * Returns the points of a solid, such as a lattice, that lie in this part.
     *
     * <p>They are those of {@link Solid#within}. But meshers interpolate between values, and where one field is much
     * steeper than the other, that leaves stairs. So the solid's values are first scaled to lengths, by their typical
     * slope at the grid's spacing.
     */
    public Solid filledWith(Solid infill, Grid grid) {
        Field excess = infill.excess();
        Field asLengths = excess.dividedBy(Steepness.of(excess, shell.bounds, grid.spacing()));
        Field distance = fieldNear(0);
        Field cell = Field.spacing().intersection(Field.constant(grid.spacing()));
        Field skin = distance.union(distance.plus(cell.times(LONGEST_EDGE)).times(PLUNGE));
        return asLengths.below(0).within(skin.below(0));
    }

    /** Returns the smallest box around the faces. */
    public Bounds bounds() {
        return shell.bounds;
    }

    /** Returns the grid over the part's box and two more cells on every side. */
    public Grid grid(double cellSize) {
        return grid(new Vec3(cellSize, cellSize, cellSize));
    }

    /** Returns the grid over the part's box and two more cells on every side. */
    public Grid grid(Vec3 cellSize) {
        for (int axis = 0; axis < 3; axis++) {
            Require.positive("the cell size", cellSize.get(axis));
        }
        Vec3 margin = cellSize.times(MARGIN_CELLS);
        return Grid.of(new Bounds(bounds().min().minus(margin), bounds().max().plus(margin)), cellSize);
    }

    /** Tells whether every edge of the mended surface is matched by one that runs the other way. */
    public boolean isClosed() {
        return shell.isClosed();
    }

    /**
     * Measures the enclosed volume, in which overlaps count once. It is exact for a closed surface without overlaps;
     * holes and overlaps are accounted for with half a million samples.
     */
    public double volume() {
        try (Job job = Job.start(execution)) {
            return Enclosure.volume(shell, job);
        }
    }

    /** Measures the volume that lies in a grid's box, by sampling if the box cuts the part. */
    public double volumeIn(Grid grid) {
        Bounds box = grid.bounds();
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.max(box.min().get(axis), bounds().min().get(axis));
            high[axis] = Math.min(box.max().get(axis), bounds().max().get(axis));
            if (low[axis] >= high[axis] || grid.cells(axis) == 0) {
                return 0;
            }
        }
        Bounds common = Bounds.of(low[0], high[0], low[1], high[1], low[2], high[2]);
        boolean aligned = grid.frame().isAxisAligned();
        if (aligned && common.extent().equals(bounds().extent())) {
            return volume();
        }
        Frame sampled = aligned ? Frame.of(common.min(), common.extent()) : Boxes.of(grid);
        try (Job job = Job.start(execution)) {
            return Enclosure.volumeIn(shell, sampled, job);
        }
    }
}
