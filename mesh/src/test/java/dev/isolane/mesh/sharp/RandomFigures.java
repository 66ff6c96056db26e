package dev.isolane.mesh.sharp;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded trees of shapes. In half of them every length is a multiple of 1/8, so that faces are flush with each other, and
 * unless the whole is then moved, with the grid.
 */
final class RandomFigures {
    private final SplittableRandom random;
    private final boolean curved;
    private final boolean flush;
    private final double level;

    RandomFigures(int seed, boolean curved) {
        random = new SplittableRandom(2L * seed + (curved ? 1 : 0)).split();
        this.curved = curved;
        flush = random.nextBoolean();
        level = random.nextInt(3) > 0 ? 0 : (random.nextBoolean() ? 1 : -1) * (flush ? 0.0625 : length(0.04, 0.1));
    }

    /** Returns the seeds of a test. The properties {@code trials} and {@code seed} set their number and the first. */
    static IntStream seeds(int trials) {
        int first = Integer.getInteger("seed", 0);
        return IntStream.range(first, first + Integer.getInteger("trials", trials));
    }

    /** Returns one shape that keeps clear of the bounds, on cubic cells. */
    Specimen simple() {
        Figure shape = curved
                ? random.nextBoolean()
                        ? Figure.sphere(length(0.5, 0.75))
                        : Figure.cylinder(length(0.375, 0.5), 2 * length(0.25, 0.5))
                : random.nextBoolean() ? box(0.25, 0.4, level != 0) : Figure.octahedron(length(0.5, 0.75));
        Pose pose = flush && random.nextBoolean() ? nudge() : Pose.random(random, 0.05);
        return placed(shape.moved(pose), curved ? Math.min(0, level) : level, Specimen.cube(16));
    }

    /** Returns a tree of up to four shapes, which the bounds may cut. */
    Specimen tree() {
        while (true) {
            Figure tree = tree(random.nextInt(2, 5), level != 0);
            Pose pose = flush && random.nextInt(3) > 0 ? nudge() : Pose.random(random, 0.1);
            Specimen specimen = placed(tree.moved(pose), level, grid());
            long inside = IntStream.range(0, 400)
                    .filter(probe -> specimen.body().value(Pose.point(random, 0.9)) < -1e-3)
                    .count();
            if (inside >= 8
                    && inside <= 300
                    && curved == specimen.body().walls().anyMatch(Wall.Curved.class::isInstance)) {
                return specimen;
            }
        }
    }

    private Figure tree(int leaves, boolean offset) {
        if (random.nextInt(8) == 0 && !offset) {
            return tree(leaves, true).shell(flush ? 0.125 : length(0.04, 0.2));
        }
        if (leaves == 1) {
            return leaf(offset).moved(flush ? quarterTurn() : Pose.random(random, 0.4));
        }
        int left = random.nextInt(1, leaves);
        Figure one = tree(left, offset);
        Figure other = tree(leaves - left, offset);
        return switch (random.nextInt(5)) {
            case 0, 1 -> one.union(other);
            case 2, 3 -> one.difference(other);
            default -> one.intersection(other);
        };
    }

    private Figure leaf(boolean offset) {
        return switch (random.nextInt(curved ? 10 : 5)) {
            case 0, 1, 2 -> box(0.25, 0.625, offset && !curved);
            case 3 -> Figure.octahedron(length(0.5, 0.875));
            case 4 -> Figure.plane(new Vec3(random.nextInt(2), random.nextInt(-1, 2), 1));
            case 5, 6 -> Figure.sphere(length(0.375, 0.75));
            default -> Figure.cylinder(length(0.25, 0.625), 2 * length(0.25, 0.75));
        };
    }

    private Figure box(double least, double most, boolean mitred) {
        Vec3 sides = new Vec3(length(least, most), length(least, most), length(least, most)).times(2);
        return mitred || random.nextInt(4) == 0 ? Figure.mitredBox(sides) : Figure.box(sides);
    }

    private double length(double least, double most) {
        double length = Pose.rounded(random, least, most);
        return flush ? Math.rint(8 * length) / 8 : length;
    }

    private Pose quarterTurn() {
        Vec3 shift = new Vec3(random.nextInt(-3, 4), random.nextInt(-3, 4), random.nextInt(-1, 2)).times(0.125);
        return new Pose(Pose.along(random.nextInt(3)), 90 * random.nextInt(2), shift);
    }

    /** Leaves a figure on the grid, or takes it off by a hair. */
    private Pose nudge() {
        return switch (random.nextInt(4)) {
            case 0 -> Pose.shifted(new Vec3(StrictMath.pow(10, -random.nextInt(2, 8)), 0, 0));
            case 1 -> new Pose(new Vec3(1, 2, 3), StrictMath.pow(10, -random.nextInt(4)), Vec3.ZERO);
            default -> Pose.NONE;
        };
    }

    private Grid grid() {
        if (random.nextInt(5) > 0) {
            return Specimen.cube(flush ? 8 * random.nextInt(1, 3) : random.nextInt(9, 15));
        }
        Vec3 i = new Vec3(random.nextBoolean() ? 1 : -1, 0.2, 0).times(0.17);
        Vec3 j = new Vec3(0.1, 0.9, 0.2).times(0.17);
        Vec3 k = new Vec3(0, -0.1, 1.1).times(0.17);
        return Grid.of(13, 13, 13, new Frame(i.plus(j).plus(k).times(-6), i, j, k));
    }

    private Specimen placed(Figure figure, double at, Grid grid) {
        double scale = random.nextInt(4) > 0 ? 1 : StrictMath.pow(10, random.nextInt(-12, 13));
        Vec3 origin = random.nextInt(5) > 0 ? Vec3.ZERO : new Vec3(1000, -3000, 500).times(scale);
        return Specimen.of(figure, at, random.nextInt(4) == 0, grid, scale, origin);
    }
}
