package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What must be kept of a linear mesh: its regions, the {@link Skin} around and between them, the curves that divide the
 * skin into patches, and the corners. Each node has the {@link NodeKind} of the least of these that it lies on.
 *
 * <p>An edge is on a curve if it is a crease, joins more than two facets, lies between facets that the mesh says
 * different things about, or is a line element. Differences of coordinates must be within 1e-70 to 1e70. A shape is
 * immutable, and any number of threads may ask it.
 */
public final class Shape {
    /** The usual feature angle, in degrees. */
    public static final double DEFAULT_ANGLE = 25;

    static final String STAGE = "finding features";
    static final int BLOCK = 1 << 12;

    final Keeping keeping;
    final double smoothCosine;
    final Fans fans;
    final int[] lineElements;

    private final Mesh mesh;
    private final Labels regions;
    private final Execution execution;
    private final Skin skin;
    private final NodeSets nodeSets;
    private final BitSet onField = new BitSet();
    private final BitSet flat;
    private final Mesh segments;
    private final NodeKind[] kinds;
    private final double roughness;

    /** What a shape is found from. The faces that lie on a field have no creases, because the field holds them. */
    private record Source(
            Mesh mesh,
            Labels regions,
            Keeping keeping,
            double degrees,
            @Nullable FaceSet onField,
            IntList creases) {}

    /** Finds the shape for an operation that only moves nodes, with the feature angle in degrees. Sets play no part. */
    public static Shape withEveryBend(Mesh mesh, Labels regions, double degrees, Job job) {
        return new Shape(new Source(mesh, regions, Keeping.EVERY_BEND, degrees, null, IntList.of()), job);
    }

    /** Finds the shape of a mesh that is known by its elements alone. */
    public static Shape of(Mesh mesh, Labels regions, Keeping keeping, Job job) {
        return new Shape(new Source(mesh, regions, keeping, DEFAULT_ANGLE, null, IntList.of()), job);
    }

    /**
     * Finds the shape of a mesher's mesh: one region, whose face sets share out the boundary. Some faces lie on its field.
     * The creases that the mesher knows, as pairs of nodes, become the first segments.
     */
    public static Shape onField(Mesh mesh, FaceSet faces, int[] creases, Job job) {
        return new Shape(
                new Source(mesh, Labels.NONE, Keeping.CREASES, DEFAULT_ANGLE, faces, IntList.of(creases)), job);
    }

    /** Returns a shape that keeps nothing, for tets without sets. */
    public static Shape bare(Mesh mesh, Job job) {
        return onField(mesh, FaceSet.of(new int[0], new byte[0]), new int[0], job);
    }

    private Shape(Source source, Job job) {
        mesh = source.mesh;
        regions = source.regions;
        keeping = source.keeping;
        execution = job.execution();
        smoothCosine = StrictMath.cos(StrictMath.toRadians(source.degrees));
        lineElements = elementsOfDimension(mesh, 1);
        boolean keepsSets = keeping != Keeping.EVERY_BEND;
        skin = new Skin(mesh, regions, keepsSets ? mesh.faceSets() : Map.of(), source.onField != null, job);
        nodeSets = new NodeSets(keepsSets ? mesh.nodeSets() : Map.of(), skin, source.onField != null);
        fans = new Fans(skin.facets(), execution);
        if (source.onField != null) {
            Arrays.stream(skin.sidesOf(source.onField)).forEach(side -> onField.set(side / 2));
        }

        SkinEdges edges = new SkinEdges(skin.facets(), labelsOfFacets(), onField, smoothCosine, job);
        Planes planes = new Planes(edges);
        IntList onCurves = edgesOnCurves(edges, planes, job);
        Curves curves = new Curves(mesh, lineElements);
        curves.add(source.creases);
        curves.add(edges, onCurves);
        // A mesher that tells its field has put its planes into sets.
        BitSet mainPlanes = keeping != Keeping.EVERY_BEND && onField.isEmpty() ? planes.main(onCurves) : new BitSet();
        flat = keeping == Keeping.CREASES ? planes.all(onField) : new BitSet();
        flat.or(mainPlanes);
        NodeKinds found = new NodeKinds(this, edges, job);
        found.markKinks(curves.segments());
        curves.add(edges, planes.outlinesOf(mainPlanes));
        segments = curves.segments();
        kinds = found.along(segments);
        roughness = (double) edges.bent.size() / Math.max(1, skin.facets().elementCount());
    }

    private Labels labelsOfFacets() {
        List<int[]> sets = new ArrayList<>(nodeSets.areas());
        for (int[] sides : skin.faceSets().values()) {
            sets.add(Skin.facetsOf(sides, 0));
            sets.add(Skin.facetsOf(sides, 1));
        }
        if (keeping != Keeping.EVERY_BEND) {
            sets.add(skin.facetsOfTurnedElements());
        }
        sets.removeIf(members -> members.length == 0);
        return skin.labelsByElements().dividedBySets(sets, skin.facets().elementCount());
    }

    private IntList edgesOnCurves(SkinEdges edges, Planes planes, Job job) {
        IntList chosen = new IntArrayList(edges.outlines);
        if (keeping == Keeping.EVERY_BEND) {
            chosen.addAll(edges.bent);
            return chosen;
        }
        chosen.addAll(edges.turned);
        IntList creases = new Creases(edges, edges.bent, smoothCosine, job).inLines(planes.all(onField));
        chosen.addAll(
                keeping == Keeping.OUTLINE ? new Creases(edges, creases, smoothCosine, job).withoutStairs() : creases);
        return chosen;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Labels regions() {
        return regions;
    }

    public Skin skin() {
        return skin;
    }

    public NodeSets nodeSets() {
        return nodeSets;
    }

    /** Returns the edges of the curves as line elements, those of the mesh first. */
    public Mesh segments() {
        return segments;
    }

    public NodeKind kind(int node) {
        return kinds[node];
    }

    /** Tells whether a facet lies in a plane that must be kept. */
    public boolean isFlat(int facet) {
        return flat.get(facet);
    }

    /** Tells whether a facet stands for the surface of a field. */
    public boolean isOnField(int facet) {
        return onField.get(facet);
    }

    /** Returns how many edges for each facet bend by more than the feature angle. */
    public double roughness() {
        return roughness;
    }

    /** Returns for each node the other ends of its edges within the skin. */
    public Adjacency surfaceNeighbours() {
        return skin.facets().topology(execution).nodeNeighbours();
    }

    /** Returns for each node the other ends of its segments. */
    public Adjacency curveNeighbours() {
        return segments.topology(execution).nodeNeighbours();
    }

    /** Tells whether an element is a line, or a surface element that lies on a face of a volume element. */
    public boolean isMarker(int element) {
        return mesh.type(element).dimension() == 1 || skin.isMarker(element);
    }

    /** Returns the sum of the normals at a node of the skin, with the nodes at other places. */
    public Vec3 normal(int node, double[] xyz) {
        return fans.normal(node, xyz);
    }

    /** Returns the numbers of a mesh's elements of one dimension. */
    public static int[] elementsOfDimension(Mesh mesh, int dimension) {
        boolean present = mesh.types().stream().anyMatch(type -> type.dimension() == dimension);
        IntStream all = IntStream.range(0, present ? mesh.elementCount() : 0);
        return (mesh.types().size() == 1
                        ? all
                        : all.filter(element -> mesh.type(element).dimension() == dimension))
                .toArray();
    }
}
