package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Expr;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.improvement.Fitting;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.PeriodicField;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.sheet.Fitted;
import dev.isolane.mesh.internal.sheet.FittedSkin;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.simd.internal.KernelChoice;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a fitted mesh: one with the creases, corners and thin walls of a solid, and with good angles. */
public final class Fitter {
    /** Within this share of a cell around a notch, nodes may leave the surface. */
    private static final double LOOSE_REACH = 0.3;

    /** Nodes from so many cells away may come to a line where one sheet takes over from another. */
    private static final double BLENDING_REACH = 0.5;

    /** With fewer, an edge could join a node to its own image or to two images of another. */
    private static final int LEAST_PERIODIC_CELLS = 3;

    /** The lattice is filled about three cells deep around the surface, and two thirds of a cell meet a crossing. */
    private static final int REFERENCES_PER_CROSSING = 2 * 4 * LatticeFill.TETS_PER_CELL;

    private final Grid grid;
    private final FitOptions options;
    private final Job job;

    public Fitter(Grid grid, FitOptions options, Job job) {
        this.grid = grid;
        this.options = options;
        this.job = job;
    }

    /** Returns the triangles of a solid's surface, for a goal that is one. */
    public Mesh surface(Solid solid, boolean withNormals) {
        FittedSurface surface = new FittedSurface(fit(solid), options.goal() == FitOptions.Goal.CAPPED_SURFACE);
        return withNormals ? surface.withNormals(job) : surface.mesh();
    }

    /** Returns tets with the sets of {@link BoundarySets}, and their skin. */
    public Fitted fit(Solid solid) {
        GridSampler sampler = new GridSampler(grid, solid, job.execution());
        MeshSize.estimate(
                sampler, options.goal().isSurface() ? 0 : 4 * LatticeFill.TETS_PER_CELL, REFERENCES_PER_CROSSING);
        if (options.periodic()) {
            requirePeriodic(sampler);
        }
        Expr excess = Insides.expr(solid.excess());
        Sheets sheets = new Sheets(grid, excess, KernelChoice.of(job.execution()));
        Boundary boundary = cut(excess, sheets);
        Fitted rough = withSets(boundary, sheets);
        if (rough.mesh().elementCount() == 0) {
            return rough;
        }
        BitSet loose = boundary.nodesNear(nodesOfNotches(boundary), LOOSE_REACH, job);
        return new Fitting(rough, boundary.periodicPairs(), Room.of(grid, options.periodic()), loose, job)
                .improved(options.goal() == FitOptions.Goal.QUADRATIC_TETS);
    }

    private void requirePeriodic(GridSampler sampler) {
        for (int axis = 0; axis < 3; axis++) {
            if (grid.cells(axis) < LEAST_PERIODIC_CELLS) {
                throw new BadInputException("a sharp periodic mesh needs at least " + LEAST_PERIODIC_CELLS
                        + " cells along each axis, not " + grid.cells(axis));
            }
        }
        new PeriodicField(sampler).require(job);
    }

    private Boundary cut(Expr excess, Sheets sheets) {
        IndexBox cells = IndexBox.of(grid).cells();
        Region region = new RegionBuilder(sheets, Blocks.boxAround(grid, cells, options), options.featureDegrees(), job)
                .build(excess);
        List<Blocks.Block> blocks = cells.count() > 0 ? Blocks.of(grid, region, options, job) : List.of();
        LatticeFill lattice = new LatticeFill(grid, blocks, job);
        Boundary boundary = cut(lattice, blocks, sheets, Int2DoubleMaps.EMPTY_MAP);
        Int2DoubleMap sizes = ThinWalls.sizesIn(boundary, boundary.cut, job);
        return sizes.isEmpty() ? boundary : cut(lattice, blocks, sheets, sizes);
    }

    private Boundary cut(LatticeFill lattice, List<Blocks.Block> blocks, Sheets sheets, Int2DoubleMap sizes) {
        Cut cut = new Cut(new CutMesh(lattice, sheets, options.periodic(), job), blocks, sizes, job).run();
        return new Notches(cut, options, job).applyTo(new Boundary(cut, options, job));
    }

    private Fitted withSets(Boundary boundary, Sheets sheets) {
        int[] patches = boundary.patches;
        CreaseFinder creases = boundary.creases;
        int[] sets = Arrays.stream(patches)
                .map(sheet -> Sheets.isSide(sheet) ? sheet : BoundarySets.SURFACE)
                .toArray();
        int[] order =
                Buckets.of(sets, BoundarySets.NAMES.size(), Job.UNREPORTED, job).items();
        BoundarySets faces = new BoundarySets();
        int[] triangles = new int[3 * order.length];
        for (int index = 0; index < order.length; index++) {
            faces.add(sets[order[index]], boundary.faces.element(order[index]), boundary.faces.face(order[index]));
            System.arraycopy(boundary.facets.connectivity(), 3 * order[index], triangles, 3 * index, 3);
        }
        faces.finish(ElementType.TET, boundary.tets.connectivity());
        BitSet blending = boundary.nodesNear(creases.blending, BLENDING_REACH, job);
        FittedSkin skin = new FittedSkin(
                sheets,
                triangles,
                Arrays.stream(order).map(facet -> patches[facet]).toArray(),
                creases.segments.toIntArray(),
                creases.curves.toIntArray(),
                touching(blending, triangles, 3),
                touching(blending, creases.segments.toIntArray(), 2));
        return new Fitted(BoundarySets.attach(boundary.tets, List.of(faces), job), skin);
    }

    private static BitSet touching(BitSet nodes, int[] simplices, int corners) {
        BitSet found = new BitSet();
        IntStream.range(0, simplices.length)
                .filter(at -> nodes.get(simplices[at]))
                .forEach(at -> found.set(at / corners));
        return found;
    }

    private static BitSet nodesOfNotches(Boundary boundary) {
        BitSet nodes = new BitSet();
        for (int at = 0; at < 3 * boundary.patches.length; at++) {
            if (boundary.patches[at / 3] == Sheets.NONE) {
                nodes.set(boundary.facets.connectivity()[at]);
            }
        }
        return nodes;
    }
}
