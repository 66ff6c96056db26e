package dev.isolane.mesh.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Topology;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.PeriodicPairs;
import dev.isolane.mesh.tet.TetChecks;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Applies each operation at random, with no policy to keep it from harm. */
class EditorTest {
    private static final Grid GRID = Grid.of(Bounds.of(0, 4, 0, 4, 0, 4), 1);

    enum Operation {
        SPLIT,
        SPLIT_TET,
        COLLAPSE,
        FLIP_EDGE,
        FLIP_FACE,
        MOVE
    }

    @ParameterizedTest
    @EnumSource(Operation.class)
    void keptTrialsLeaveValidTetsOfTheSameTopology(Operation operation) {
        for (int seed = 0; seed < 4; seed++) {
            assertThat(checkTets(seed, operation)).isGreaterThan(10);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPLIT", "COLLAPSE", "FLIP_EDGE", "MOVE"})
    void keptTrialsLeaveAnEmbeddedSurfaceOfTheSameTopology(Operation operation) {
        for (int seed = 0; seed < 4; seed++) {
            assertThat(checkSurface(seed, operation)).isGreaterThan(5);
        }
    }

    static int checkTets(int seed, Operation... operations) {
        Mesh before = tets(seed);
        Scrambler scrambler = new Scrambler(before, seed, operations);
        Mesh after = scrambler.run(Execution.allCores(), 4);

        TetChecks checks = TetChecks.valid(after);
        assertThat(checks.euler).isEqualTo(TetChecks.valid(before).euler);
        assertThat(eulerOfSolid(after)).isEqualTo(eulerOfSolid(before));
        Embedding.assertEmbedded(after, "seed " + seed);
        if (Set.of(Operation.SPLIT, Operation.SPLIT_TET, Operation.FLIP_FACE).containsAll(List.of(operations))) {
            assertThat(checks.volume).isCloseTo(TetChecks.valid(before).volume, withinPercentage(1e-10));
            assertThat(after.elementCount()).isGreaterThanOrEqualTo(before.elementCount() + scrambler.kept.get());
        }
        return scrambler.kept.get();
    }

    static int checkSurface(int seed, Operation... operations) {
        Mesh before = surface(seed);
        Scrambler scrambler = new Scrambler(before, seed, operations);
        Mesh after = scrambler.run(Execution.allCores(), 3);

        assertThat(new Surface(after).closed().euler()).isEqualTo(new Surface(before).euler());
        Embedding.assertEmbedded(after, "seed " + seed);
        if (operations.length == 1) {
            int each = operations[0] == Operation.SPLIT ? 2 : operations[0] == Operation.COLLAPSE ? -2 : 0;
            assertThat(after.elementCount()).isEqualTo(before.elementCount() + each * scrambler.applied.get());
        }
        return scrambler.kept.get();
    }

    @Test
    void undoingAnySequenceRestoresTheMesh() {
        for (int seed = 0; seed < 6; seed++) {
            Mesh before = seed % 2 == 0 ? tets(seed) : surface(seed);
            Scrambler scrambler = new Scrambler(before, seed, Operation.values());
            scrambler.keeps = false;
            Mesh after = scrambler.run(Execution.allCores(), 2);

            assertThat(scrambler.tried.get()).isGreaterThan(100);
            assertThat(after.coordinates()).isEqualTo(before.coordinates());
            assertThat(after.connectivity()).isEqualTo(before.connectivity());
        }
    }

    @Test
    void theThreadsChangeNothing() {
        Mesh one = new Scrambler(tets(1), 1, Operation.values()).run(Execution.onThreads(1), 8);
        Mesh many = new Scrambler(tets(1), 1, Operation.values()).run(Execution.onThreads(5), 8);

        assertThat(one.connectivity()).isNotEqualTo(tets(1).connectivity()).isEqualTo(many.connectivity());
        assertThat(one.coordinates()).isEqualTo(many.coordinates());
    }

    @Test
    void periodicSidesStayAlike() {
        Mesh cell = TetMesher.on(GRID).periodic(true).mesh(Field.parse("gyroid(4) - 0.4"));
        IntArrayList pairs = new IntArrayList();
        for (int axis = 0; axis < 3; axis++) {
            PeriodicPairs along = PeriodicPairs.of(cell, axis);
            for (int pair = 0; pair < along.count(); pair++) {
                pairs.addAll(IntArrayList.of(along.lowNode(pair), along.highNode(pair)));
            }
        }
        Scrambler scrambler = new Scrambler(cell, 0, Operation.SPLIT, Operation.COLLAPSE, Operation.FLIP_EDGE);
        scrambler.pairs = pairs.toIntArray();
        Mesh after = scrambler.run(Execution.allCores(), 1);

        for (String axis : List.of("X", "Y", "Z")) {
            assertThat(centroidsIn(after, axis + "MIN_FACES"))
                    .isNotEqualTo(centroidsIn(cell, axis + "MIN_FACES"))
                    .isEqualTo(centroidsIn(after, axis + "MAX_FACES"));
        }
    }

    @Test
    void aFacetPassesOverNoSmallPiece() {
        double[] octahedron = {1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1};
        int[] faces = {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5};
        double[] xyz = new double[36];
        Arrays.setAll(xyz, at -> at < 18 ? octahedron[at] : 0.01 * octahedron[at - 18] + (at % 3 == 2 ? 0.5 : 0));
        int[] nodes =
                IntStream.range(0, 48).map(at -> faces[at % 24] + at / 24 * 6).toArray();
        Scrambler scrambler = new Scrambler(Mesh.of(xyz, ElementType.TRIANGLE, nodes), 0) {
            @Override
            void edit(Editor editor, Zone zone) {
                assertThat(editor.move(4, new Vec3(0, 0, 0.2)) && editor.keep()).isFalse();
                assertThat(editor.move(4, new Vec3(0, 0, 0.5)) && editor.keep()).isFalse();
                assertThat(editor.move(4, new Vec3(0, 0, 0.7)) && editor.keep()).isTrue();
            }
        };
        assertThat(scrambler.run(Execution.allCores(), 1).point(4).z()).isEqualTo(0.7);
    }

    private static Field noise(int seed) {
        return Field.parse("noise(0.7*x, 0.7*y + 0.3, 0.7*z + 0.1, " + seed + ") - 0.03");
    }

    private static Mesh tets(int seed) {
        return TetMesher.on(GRID).mesh(noise(seed));
    }

    private static Mesh surface(int seed) {
        return SurfaceMesher.on(GRID.resampled(0.5)).cap(true).mesh(noise(seed));
    }

    private static int eulerOfSolid(Mesh mesh) {
        Topology topology = mesh.topology();
        return mesh.nodeCount() - topology.edges().count() + topology.faces().count() - mesh.elementCount();
    }

    /** Returns each face's centroid within the plane of its side, rounded. */
    private static Set<List<Long>> centroidsIn(Mesh mesh, String side) {
        FaceSet faces = mesh.faceSets().get(side);
        int across = side.charAt(0) - 'X';
        Set<List<Long>> centroids = new HashSet<>();
        for (int face = 0; face < faces.count(); face++) {
            Vec3 sum = Vec3.ZERO;
            for (int position = 0; position < 3; position++) {
                sum = sum.plus(mesh.point(TetChecks.corner(mesh, faces, face, position)));
            }
            centroids.add(
                    List.of(Math.round(1e6 * sum.get((across + 1) % 3)), Math.round(1e6 * sum.get((across + 2) % 3))));
        }
        return centroids;
    }

    private static class Scrambler implements Passes.Policy {
        final AtomicInteger tried = new AtomicInteger();
        final AtomicInteger applied = new AtomicInteger();
        final AtomicInteger kept = new AtomicInteger();
        boolean keeps = true;
        int[] pairs = {};

        private final Mesh given;
        private final int seed;
        private final Operation[] operations;
        private EditMesh mesh;

        Scrambler(Mesh given, int seed, Operation... operations) {
            this.given = given;
            this.seed = seed;
            this.operations = operations;
        }

        Mesh run(Execution execution, int zones) {
            try (Job job = Job.start(execution)) {
                Shape shape = given.dimension() == 3
                        ? Shape.onField(given, given.faceSets().get("SURFACE_FACES"), new int[0], job)
                        : Shape.withEveryBend(given, Labels.NONE, 180, job);
                mesh = new EditMesh(shape, pairs, job);
                Passes passes = new Passes(mesh, this, job);
                for (int pass = 0; pass < (operations.length == 0 ? 1 : 3); pass++) {
                    passes.run(
                            IntStream.range(0, mesh.nodeSlotCount())
                                    .filter(mesh::isUsed)
                                    .toArray(),
                            zones);
                }
                return Export.of(mesh, job);
            }
        }

        @Override
        public int nodeOf(int item) {
            return item;
        }

        @Override
        public int growth() {
            return 8;
        }

        @Override
        public Consumer<Zone> workerFor(Editor editor) {
            return zone -> edit(editor, zone);
        }

        void edit(Editor editor, Zone zone) {
            SplittableRandom random = new SplittableRandom(31L * seed + zone.items.hashCode());
            for (int node : zone.items.toIntArray()) {
                int count = 0;
                boolean whole = true;
                for (int step = random.nextInt(keeps ? 2 : 8); step >= 0 && editor.holds(node); step--) {
                    boolean done = mesh.isUsed(node) && apply(editor, node, random);
                    count += done ? 1 : 0;
                    whole &= done || pairs.length == 0;
                }
                tried.addAndGet(count);
                if (keeps && whole && count > 0 && isSound(editor, node) && editor.keep()) {
                    applied.addAndGet(count);
                    kept.incrementAndGet();
                } else {
                    editor.undo();
                }
            }
        }

        /** The checks round otherwise than the kernel does, so what is all but flat is left out. */
        private boolean isSound(Editor editor, int node) {
            for (int tet : editor.touchedTets().toArray()) {
                if (mesh.tets.isAlive(tet) && Math.abs(volumeOf(mesh.tets.nodes(tet))) < 1e-9) {
                    return false;
                }
            }
            return IntStream.range(0, mesh.hasTets() ? 0 : mesh.facets.degree(node))
                    .allMatch(index ->
                            mesh.normal(mesh.facets.around(node, index)).length() > 1e-9);
        }

        private double volumeOf(int... nodes) {
            return Vectors.determinant(
                    mesh.point(nodes[0]), mesh.point(nodes[1]), mesh.point(nodes[2]), mesh.point(nodes[3]));
        }

        private boolean apply(Editor editor, int node, SplittableRandom random) {
            Simplices kind = mesh.hasTets() ? mesh.tets : mesh.facets;
            int simplex = kind.around(node, random.nextInt(kind.degree(node)));
            int corner = (kind.cornerOf(simplex, node) + random.nextInt(1, kind.corners)) % kind.corners;
            int other = kind.node(simplex, corner);
            TetCost cost = new TetCost() {
                @Override
                public double of(int a, int b, int c, int d) {
                    return volumeOf(a, b, c, d) > 1e-9 ? 1 / volumeOf(a, b, c, d) : Double.POSITIVE_INFINITY;
                }

                @Override
                public double of(int tet) {
                    return 1;
                }
            };
            Vec3 shift = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            return switch (operations[random.nextInt(operations.length)]) {
                case SPLIT -> editor.split(node, other) != Simplices.NONE;
                case SPLIT_TET -> mesh.hasTets() && editor.splitTet(simplex) != Simplices.NONE;
                case COLLAPSE -> editor.collapse(node, other);
                case FLIP_EDGE -> editor.flipEdge(node, other, cost, Double.POSITIVE_INFINITY);
                case FLIP_FACE -> mesh.hasTets() && editor.flipFace(simplex, corner, cost, Double.POSITIVE_INFINITY);
                case MOVE -> editor.move(node, mesh.point(node).plus(shift.times(random.nextDouble())));
            };
        }
    }
}
