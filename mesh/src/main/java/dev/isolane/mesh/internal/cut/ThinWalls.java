package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures the walls of a cut that are too thin for its tets, and tells how fine the lattice must be there. */
final class ThinWalls {
    /** Tets get good angles in a wall that is this share of their longest edges thick. */
    private static final double LEAST_SHARE = 0.165;

    /** Thicknesses are tried in these steps, which are those by which halving shortens the lattice's edges on average. */
    private static final double STEP = 0.79;

    /** The first size tried, in cells, is just below that of the lattice. */
    private static final double FIRST = 0.95;

    /** A block has a wall if this many squared cells of its boundary are thin. Less is left to the improvement. */
    private static final double LEAST_AREA = 1.5;

    /** The lattice gets about so many tets for each squared edge of a wall's side, and at most so many in all. */
    private static final double TETS_PER_SQUARE = 50;

    private static final double MOST_TETS = Cut.MOST_ADDED_TETS;

    private static final int BLOCK = 1 << 12;

    private final Boundary boundary;
    private final Sheets sheets;

    /** For each facet, the longest edge that the wall behind it allows. */
    private final double[] sizes;

    private ThinWalls(Boundary boundary, Sheets sheets, Job job) {
        this.boundary = boundary;
        this.sheets = sheets;
        this.sizes = new double[boundary.patches.length];
        job.forRanges(Cut.STAGE, sizes.length, BLOCK, this::measure);
    }

    /** Returns the longest edge that cut tets may have within each tet of the lattice, if it holds a thin wall. */
    static Int2DoubleMap sizesIn(Boundary boundary, CutMesh cut, Job job) {
        ThinWalls walls = new ThinWalls(boundary, cut.sheets, job);
        int[] thin = IntStream.range(0, walls.sizes.length)
                .filter(facet -> Double.isFinite(walls.sizes[facet]))
                .toArray();
        Int2DoubleOpenHashMap areas = new Int2DoubleOpenHashMap();
        Arrays.stream(thin).forEach(facet -> areas.addTo(cut.blockOf(boundary.cutTetOf(facet)), walls.areaOf(facet)));
        double least = walls.leastAffordable(thin);
        Int2DoubleMap found = new Int2DoubleOpenHashMap();
        for (int facet : thin) {
            int tet = boundary.cutTetOf(facet);
            if (areas.get(cut.blockOf(tet)) >= LEAST_AREA * cut.sheets.spacing() * cut.sheets.spacing()) {
                found.mergeDouble(cut.tets.origin(tet), Math.max(least, walls.sizes[facet]), Math::max);
            }
        }
        found.values().removeIf((double size) -> size >= cut.sheets.spacing());
        found.defaultReturnValue(Double.POSITIVE_INFINITY);
        return found;
    }

    /** Probes ever less deep beneath each facet, until the point is in the solid. */
    private void measure(int from, int to) {
        SheetProbe probe = new SheetProbe(sheets);
        Arrays.fill(sizes, from, to, Double.POSITIVE_INFINITY);
        IntArrayList thin = IntArrayList.toList(IntStream.range(from, to).filter(this::mayBeThin));
        Vec3[] tops = new Vec3[to - from];
        Vec3[] downs = new Vec3[to - from];
        for (int facet : thin) {
            Vec3 centroid = boundary.centroidOf(facet);
            probe.at(boundary.patches[facet], centroid);
            tops[facet - from] = centroid.minus(probe.normal(0).times(probe.distance(0)));
            downs[facet - from] =
                    probe.normal(0).times(-Math.signum(probe.normal(0).dot(boundary.normalOf(facet))));
        }
        for (double depth = FIRST * LEAST_SHARE * sheets.spacing();
                !thin.isEmpty() && depth > sheets.leastFeature();
                depth *= STEP) {
            probe.clear();
            for (int facet : thin) {
                probe.add(tops[facet - from].plus(downs[facet - from].times(depth)));
            }
            probe.evaluate(Sheets.WHOLE);
            IntArrayList thinner = new IntArrayList();
            for (int index = 0; index < thin.size(); index++) {
                if (probe.isOutside(index)) {
                    thinner.add(thin.getInt(index));
                    sizes[thin.getInt(index)] = depth / LEAST_SHARE;
                }
            }
            thin = thinner;
        }
    }

    /** In a thin wall, the tet behind a facet is flat, and reaches the other side or a kink between them. */
    private boolean mayBeThin(int facet) {
        Vec3 toApex = boundary.facets.point(boundary.apexOf(facet)).minus(boundary.centroidOf(facet));
        return boundary.patches[facet] > Sheets.WHOLE
                && boundary.sheetsAt(boundary.apexOf(facet)).length > 0
                && -toApex.dot(Vectors.unit(boundary.normalOf(facet))) < 2 * LEAST_SHARE * sheets.spacing();
    }

    private double areaOf(int facet) {
        return boundary.normalOf(facet).length() / 2;
    }

    private double leastAffordable(int[] facets) {
        double least = sheets.leastFeature();
        while (least < sheets.spacing() && tetsFor(facets, least) > MOST_TETS) {
            least /= STEP;
        }
        return least;
    }

    private double tetsFor(int[] facets, double least) {
        double squares = 0;
        for (int facet : facets) {
            double size = Math.max(least, sizes[facet]);
            squares += areaOf(facet) / (size * size);
        }
        return TETS_PER_SQUARE * squares;
    }
}
