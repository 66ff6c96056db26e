package dev.isolane.mesh.sharp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Field;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.distance.SampleParts;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.tet.TetChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharpPartsTest {
    private static final int CELLS = 12;

    /** Triangles, as three corners each, and the solid that they hold. */
    private record Piece(List<Vec3> corners, Body body) {
        static Piece convex(List<Vec3> corners) {
            List<Wall> planes = new ArrayList<>();
            for (int at = 0; at < corners.size(); at += 3) {
                Vec3 first = corners.get(at);
                planes.add(Wall.Plane.through(
                        first,
                        corners.get(at + 1)
                                .minus(first)
                                .cross(corners.get(at + 2).minus(first))));
            }
            return new Piece(corners, Body.behind(planes));
        }

        static Piece block(UnaryOperator<Vec3> map) {
            return convex(SampleParts.cube(-0.5, 0.5).stream().map(map).toList());
        }

        static Piece box(double x, double y, double z, Pose pose) {
            return block(point -> pose.apply(new Vec3(x * point.x(), y * point.y(), z * point.z())));
        }

        Piece with(Piece other) {
            return new Piece(
                    Stream.concat(corners.stream(), other.corners.stream()).toList(), body.or(other.body));
        }

        Piece moved(Pose pose) {
            return new Piece(corners.stream().map(pose::apply).toList(), body.moved(pose));
        }

        Specimen specimen(String name, double scale, Vec3 origin) {
            List<Vec3> placed = corners.stream()
                    .map(point -> point.times(scale).plus(origin))
                    .toList();
            Solid solid = Part.of(SampleParts.unwelded(placed)).solid();
            return new Specimen(name, solid, body, Specimen.cube(CELLS), scale, origin);
        }

        Specimen specimen(String name) {
            return specimen(name, 1, Vec3.ZERO);
        }
    }

    static IntStream seeds() {
        return RandomFigures.seeds(4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aShearedAndTaperedBlockIsExact(int seed) {
        SharpChecks.both(block(new SplittableRandom(seed), 0.05).specimen("block " + seed), SharpChecks.ANY);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void overlappingBodiesGiveTheirUnion(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SharpChecks.both(block(random, 0.3).with(block(random, 0.3)).specimen("blocks " + seed), SharpChecks.ANY);
    }

    @Test
    void aFinThinnerThanACellIsKept() {
        Piece plate = Piece.box(1.3, 1.3, 0.3, Pose.shifted(new Vec3(0, 0, -0.3)));
        Piece finned = plate.with(Piece.box(1, 0.03, 0.8, Pose.shifted(new Vec3(0, 0.04, 0.1))));
        SharpChecks.both(finned.specimen("fin"), SharpChecks.ANY);
        SharpChecks.both(finned.moved(Pose.TILTED).specimen("tilted fin"), SharpChecks.ANY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 25.4, 1e9})
    void aTurnedAndScaledPartIsExact(double scale) {
        Piece box = Piece.box(1.25, 1, 0.75, Pose.TILTED);
        SharpChecks.both(box.specimen("box", scale, new Vec3(300, -100, 20).times(scale)), SharpChecks.SIMPLE);
    }

    @Test
    void aCreaseThatFadesOutIsKeptWhileItIsSharp() {
        // The ridge bends by 62 degrees at one end of the bar, and not at all at the other.
        int steps = 12;
        List<List<Vec3>> rings = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double x = 1.2 * step / steps - 0.6;
            rings.add(Stream.of(
                            new Vec3(x, 0, 0.1 + 0.3 * step / steps),
                            new Vec3(x, -0.5, 0.1),
                            new Vec3(x, -0.5, -0.4),
                            new Vec3(x, 0.5, -0.4),
                            new Vec3(x, 0.5, 0.1))
                    .map(Pose.TILTED::apply)
                    .toList());
        }
        Part part = Part.of(SampleParts.unwelded(loft(rings)));
        Mesh mesh = Specimen.of(Figure.sphere(1), CELLS).tets().mesh(part.solid());
        assertThat(TetChecks.valid(mesh).volume).isCloseTo(part.volume(), within(0.003));
        Embedding.assertEmbedded(mesh, "the bar");
        SharpChecks.assertAngles(mesh, SharpChecks.ANY);
        Vec3 end = rings.get(steps).get(0);
        Vec3 middle = rings.get(steps / 2).get(0);
        assertThat(lengthAlong(mesh, end, rings.get(0).get(0)))
                .isGreaterThan(0.99 * end.minus(middle).length());
    }

    @Test
    void theFeatureAngleChoosesTheCreases() {
        // The sides of this prism meet at 20 degrees.
        Piece prism = Piece.convex(loft(List.of(ring(18, -0.4), ring(18, 0.4)))).moved(Pose.TILTED);
        Specimen specimen = prism.specimen("prism");
        SharpChecks checks = new SharpChecks(specimen);
        checks.tets(specimen.tets().featureAngle(19).mesh(specimen.solid()), SharpChecks.ANY);
        checks.surface(specimen.surface().featureAngle(19).mesh(specimen.solid()));
        double exact = TrueSize.ofFlat(prism.body).volume();
        assertThat(TetChecks.valid(specimen.tets().mesh(specimen.solid())).volume)
                .isBetween(0.99 * exact, (1 - 1e-5) * exact);
        assertThat(new Surface(specimen.surface().featureAngle(21).mesh(specimen.solid())).volume)
                .isBetween(0.99 * exact, (1 - 1e-5) * exact);
    }

    @Test
    void anInfillKeepsItsCreasesAndThoseOfThePart() {
        Piece box = Piece.box(1.25, 1, 0.75, Pose.TILTED);
        Figure cross = Figure.box(new Vec3(3, 0.3, 3)).union(Figure.box(new Vec3(0.3, 3, 3)));
        Solid filled = Part.of(SampleParts.unwelded(box.corners))
                .filledWith(Field.parse("7*" + cross.formula()).below(0), Specimen.cube(CELLS));
        SharpChecks.both(
                new Specimen("infill", filled, box.body.and(cross.below(0)), Specimen.cube(CELLS), 1, Vec3.ZERO),
                SharpChecks.ANY);
    }

    /** A projective map keeps the faces flat. */
    private static Piece block(SplittableRandom random, double reach) {
        Vec3 taper = Pose.point(random, 0.25);
        Vec3 shear = Pose.point(random, 0.25);
        Vec3 sides = Pose.point(random, 0.2).plus(new Vec3(0.7, 0.7, 0.7));
        Pose pose = Pose.random(random, reach);
        return Piece.block(point -> pose.apply(new Vec3(
                        sides.x() * point.x() + shear.x() * point.y(),
                        sides.y() * point.y() + shear.y() * point.z(),
                        sides.z() * point.z() + shear.z() * point.x())
                .times(1 / (1 + taper.dot(point)))));
    }

    private static List<Vec3> ring(int corners, double z) {
        return IntStream.range(0, corners)
                .mapToObj(at -> new Pose(Pose.along(2), 360.0 * at / corners, Vec3.ZERO).turn(new Vec3(0.7, 0, z)))
                .toList();
    }

    /** Joins convex rings, which run anticlockwise as seen from the last, and closes the ends. */
    private static List<Vec3> loft(List<List<Vec3>> rings) {
        List<Vec3> corners = new ArrayList<>();
        List<Vec3> first = rings.get(0);
        List<Vec3> last = rings.get(rings.size() - 1);
        for (int at = 0; at < first.size(); at++) {
            int next = (at + 1) % first.size();
            for (int ring = 1; ring < rings.size(); ring++) {
                List<Vec3> low = rings.get(ring - 1);
                List<Vec3> high = rings.get(ring);
                corners.addAll(List.of(low.get(at), low.get(next), high.get(next)));
                corners.addAll(List.of(low.get(at), high.get(next), high.get(at)));
            }
            if (at > 0 && next > 0) {
                corners.addAll(List.of(first.get(0), first.get(next), first.get(at)));
                corners.addAll(List.of(last.get(0), last.get(at), last.get(next)));
            }
        }
        return corners;
    }

    /** Returns the length of the boundary edges that lie on the line through two points. */
    private static double lengthAlong(Mesh mesh, Vec3 from, Vec3 to) {
        Vec3 along = Pose.unit(to.minus(from));
        double length = 0;
        for (int[] triangle : Embedding.triangles(mesh)) {
            for (int at = 0; at < 3; at++) {
                Vec3 a = mesh.point(triangle[at]).minus(from);
                Vec3 b = mesh.point(triangle[(at + 1) % 3]).minus(from);
                length += a.cross(along).length() + b.cross(along).length() < 1e-8
                        ? a.minus(b).length() / 2
                        : 0;
            }
        }
        return length;
    }
}
