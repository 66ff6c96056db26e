package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The sheets of a part. Its creases, the edges that bend by more than the feature angle, divide it into patches, and each
 * patch is a sheet. A crease that fades out has the same patch on both sides, so it gets a kink that halves its angle.
 */
public final class PartSheets {
    /** A patch is flat up to this share of the part's size and distance from the origin: the rounding of an STL file. */
    private static final double ROUNDING = 3e-7;

    /** Triangles that meet at less than the angle with this cosine agree on a point's side. */
    private static final double GENTLE = 0.8;

    /**
     * A sheet, and the triangles or edges that it is needed for.
     *
     * @param isWall whether it is a patch of a part without holes, so that inside and outside change only at its pieces
     */
    public record Piece(int sheet, SimplexTree extent, boolean isKink, boolean isWall) {}

    private final Mesh facets;
    private final Sides sides;
    private final Vec3[] normals;
    private final double smoothCosine;
    private final Sheets sheets;
    private final Job job;
    private final int[] patches;
    private final List<Piece> pieces = new ArrayList<>();

    private PartSheets(Mesh facets, boolean turned, double featureDegrees, Sheets sheets, Job job) {
        this.facets = facets;
        this.sides = facets.topology(job.execution()).sides();
        this.smoothCosine = StrictMath.cos(StrictMath.toRadians(featureDegrees));
        this.sheets = sheets;
        this.job = job;
        this.normals = new Vec3[facets.elementCount()];
        Arrays.setAll(normals, facet -> unitNormal(facet).times(turned ? -1 : 1));
        this.patches = findPatches();
    }

    /** Adds the sheets of welded triangles, which face outwards unless they are turned. */
    public static List<Piece> of(Mesh facets, boolean turned, double featureDegrees, Sheets sheets, Job job) {
        PartSheets part = new PartSheets(facets, turned, featureDegrees, sheets, job);
        part.addKinks();
        part.addPatches();
        return part.pieces;
    }

    private Vec3 unitNormal(int facet) {
        Vec3 normal = FacetNormals.of(facets, facet, facets.coordinates());
        return FacetNormals.isFlat(facets, facet, facets.coordinates(), normal) ? Vec3.ZERO : Vectors.unit(normal);
    }

    private int[] findPatches() {
        DisjointSets joined = new DisjointSets(normals.length);
        for (int edge = 0; edge < 3 * normals.length; edge++) {
            if (cosineAt(edge) >= smoothCosine) {
                joined.join(edge / 3, across(edge));
            }
        }
        return joined.groupNumbers();
    }

    /** An edge is three times a triangle's number plus that of its side. */
    private int across(int edge) {
        return sides.isNonManifold(edge / 3, edge % 3) ? Sides.NONE : sides.neighbour(edge / 3, edge % 3);
    }

    /** Returns NaN unless an edge has two triangles with an area. */
    private double cosineAt(int edge) {
        return across(edge) == Sides.NONE ? Double.NaN : Vectors.cosine(normals[edge / 3], normals[across(edge)]);
    }

    private boolean isWithinPatch(int edge) {
        return across(edge) != Sides.NONE && patches[edge / 3] == patches[across(edge)];
    }

    private int nodeOf(int edge, int end) {
        return facets.node(edge / 3, (edge + end) % 3);
    }

    private void addPatches() {
        Bounds box = Xyz.boundsOf(facets.coordinates(), facets.connectivity());
        double tolerance = ROUNDING * Math.max(box.min().length(), box.max().length());
        boolean closed = IntStream.range(0, 3 * normals.length).noneMatch(edge -> sides.isOpen(edge / 3, edge % 3));
        int count = Arrays.stream(patches).max().orElse(-1) + 1;
        Buckets members = Buckets.of(patches, count, Job.UNREPORTED, job);
        for (int patch = 0; patch < count; patch++) {
            int[] own = Arrays.copyOfRange(members.items(), members.start(patch), members.end(patch));
            if (normals[own[0]].length() > 0) {
                TriangleSheet sheet = patchOf(own);
                PlaneSheet plane = sheet.plane(Math.min(tolerance, sheets.leastFeature()));
                pieces.add(new Piece(sheets.add(plane == null ? sheet : plane, false), sheet.tree(), false, closed));
            }
        }
    }

    private TriangleSheet patchOf(int[] members) {
        int[] edges = new int[3 * members.length];
        Arrays.setAll(edges, at -> 3 * members[at / 3] + at % 3);
        return new TriangleSheet(
                facets,
                Arrays.stream(edges).map(edge -> nodeOf(edge, 0)).toArray(),
                Arrays.stream(members).mapToObj(facet -> normals[facet]).toArray(Vec3[]::new),
                Arrays.stream(edges).anyMatch(edge -> isWithinPatch(edge) && cosineAt(edge) < GENTLE),
                job);
    }

    /** Follows each run of creases within a patch, as far as it neither branches nor turns sharply. */
    private void addKinks() {
        Int2ObjectMap<IntList> leaving = new Int2ObjectOpenHashMap<>();
        int[] creases = IntStream.range(0, 3 * normals.length)
                .filter(edge -> isWithinPatch(edge) && cosineAt(edge) < smoothCosine)
                .toArray();
        for (int edge : creases) {
            leaving.computeIfAbsent(nodeOf(edge, 0), unseen -> new IntArrayList())
                    .add(edge);
        }
        BitSet done = new BitSet();
        for (int start : creases) {
            IntList run = new IntArrayList();
            follow(start, leaving, done, edge -> run.add(edge));
            if (!run.isEmpty()) {
                follow(next(twin(start), leaving), leaving, done, edge -> run.add(twin(edge)));
                addKink(run.toIntArray());
            }
        }
    }

    private void follow(int start, Int2ObjectMap<IntList> leaving, BitSet done, IntConsumer found) {
        for (int edge = start; edge != Sides.NONE && !done.get(edge); edge = next(edge, leaving)) {
            done.set(edge);
            done.set(twin(edge));
            found.accept(edge);
        }
    }

    private int twin(int edge) {
        return 3 * across(edge) + sides.neighbourSide(edge / 3, edge % 3);
    }

    private int next(int edge, Int2ObjectMap<IntList> leaving) {
        IntList onward = leaving.getOrDefault(nodeOf(edge, 1), IntList.of());
        if (onward.size() != 2) {
            return Sides.NONE;
        }
        int next = onward.getInt(onward.getInt(0) == twin(edge) ? 1 : 0);
        return Vectors.cosine(span(edge), span(next)) >= GENTLE ? next : Sides.NONE;
    }

    private Vec3 span(int edge) {
        return Xyz.step(facets.coordinates(), nodeOf(edge, 0), nodeOf(edge, 1));
    }

    /** A run that is shorter than a cell is the roughness of a scan, and no crease that the mesh could show. */
    private void addKink(int[] run) {
        if (Arrays.stream(run).mapToDouble(edge -> span(edge).length()).sum() < sheets.spacing()) {
            return;
        }
        int[] nodes = new int[3 * run.length];
        Arrays.setAll(nodes, at -> nodeOf(run[at / 3], Math.min(at % 3, 1)));
        Vec3[] sideways = Arrays.stream(run)
                .mapToObj(edge -> Vectors.unit(span(edge).cross(normals[edge / 3].plus(normals[across(edge)]))))
                .toArray(Vec3[]::new);
        TriangleSheet kink = new TriangleSheet(facets, nodes, sideways, false, job);
        pieces.add(new Piece(sheets.add(kink, true), kink.tree(), true, false));
    }
}
