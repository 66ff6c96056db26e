package dev.isolane.mesh.tet;

import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Inputs that are as hard as can be: unresolved, on the level, and not finite. */
public final class RandomSolids {
    private RandomSolids() {}

    /** Returns a grid along the axes, or an oblique one that may be mirrored. */
    public static Grid grid(SplittableRandom random, int cellsI, int cellsJ, int cellsK) {
        Frame frame = Frame.of(Vec3.ZERO, new Vec3(1, 1, 1));
        if (random.nextBoolean()) {
            frame = new Frame(
                    new Vec3(-1, 2, 0.3),
                    new Vec3(random.nextBoolean() ? 1 : -1, 0.2, 0),
                    new Vec3(0.1, 0.8, 0.3),
                    new Vec3(0, -0.2, 1.5));
        }
        return Grid.of(cellsI + 1, cellsJ + 1, cellsK + 1, frame);
    }

    /** Returns samples from 0 to 3, a few of which may be NaN or infinite. */
    public static Volume integers(SplittableRandom random, Grid grid) {
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double oddShare = random.nextInt(3) == 0 ? 0.05 : 0;
        int lowest = random.nextInt(2);
        int beyond = random.nextInt(3, 5);
        double[] samples = new double[(int) grid.nodeCount()];
        for (int index = 0; index < samples.length; index++) {
            samples[index] = random.nextDouble() < oddShare ? odd[random.nextInt(3)] : random.nextInt(lowest, beyond);
        }
        return Volume.of(grid, samples);
    }

    /** Returns a formula with features about as large as a unit cell. */
    public static Field formula(SplittableRandom random) {
        double scale = random.nextDouble(0.2, 1.5);
        String noise = "noise(" + scale + "*x, " + scale + "*y + 0.3, " + scale + "*z, " + random.nextInt(100) + ")";
        return Field.parse(
                switch (random.nextInt(6)) {
                    case 0 -> noise;
                    case 1 -> "abs(" + noise + ") - 0.15";
                    case 2 -> "floor(4*" + noise + ")";
                    case 3 -> "log(" + noise + " + 0.2) + 1";
                    case 4 -> "abs(gyroid(" + random.nextInt(2, 9) + ")) - " + random.nextInt(3) / 2.0;
                    default -> "sin(pi*x/2) * sin(pi*y/" + random.nextInt(1, 4) + ") * cos(pi*z/2)";
                });
    }

    /** Returns a formula that repeats with the unit cube, and whose surface often runs in or close along its sides. */
    public static Field periodicFormula(SplittableRandom random) {
        String[] shifts = {"0", "0.25", "0.5", "0.001", "" + random.nextDouble()};
        String shift =
                random.ints(3, 0, shifts.length).mapToObj(at -> shifts[at]).collect(Collectors.joining(", "));
        double nearlyAll = 1 + random.nextInt(-1, 2) * StrictMath.pow(10, -random.nextDouble(1, 12));
        String[] surfaces = {"gyroid(1)", "lidinoid(1)", "primitive(1)", "diamond(1)", "neovius(1)", "gyroid(0.5)"};
        String surface = "translate(" + surfaces[random.nextInt(surfaces.length)] + ", " + shift + ")";
        String shape = switch (random.nextInt(6)) {
            case 0 -> "sphere(" + nearlyAll / 2 + ")";
            case 1 -> "box(" + nearlyAll + ", " + nearlyAll * nearlyAll + ", " + random.nextInt(2, 5) / 3.0 + ")";
            case 2 -> "cylinder(" + nearlyAll / 2 + ", 2)";
            case 3 -> "abs(" + surface + ") - " + random.nextInt(1, 4) / 4.0;
            default -> surface + " - " + random.nextInt(-2, 3) / 4.0;
        };
        String sign = random.nextInt(4) == 0 ? "-" : "";
        return Field.parse(sign + "translate(" + shape + ", 0.5, 0.5, 0.5)");
    }

    public static TetMesher withOptions(SplittableRandom random, TetMesher mesher) {
        TetMesher interpolated =
                mesher.interpolation(List.of(TetInterpolation.values()).get(random.nextInt(4)));
        double[] snaps = {0, 0.1, 0.3, 0.45, 0.5};
        return random.nextBoolean() ? interpolated : interpolated.snap(snaps[random.nextInt(snaps.length)]);
    }
}
