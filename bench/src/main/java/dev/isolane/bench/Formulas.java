package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import java.util.Map;
import java.util.TreeSet;

/**
 * The fields that benchmarks share, over the unit cube. Both sides get the same text, with each repeated term defined
 * once and the terms of fewer axes first, which is the best form for NumPy.
 */
public final class Formulas {
    private static final String SINES = "sx = sin(X); sy = sin(Y); sz = sin(Z); ";
    private static final String COSINES = "cx = cos(X); cy = cos(Y); cz = cos(Z); ";
    private static final Map<String, String> LATTICES = Map.of(
            "gyroid", SINES + COSINES + "sx*cy + sy*cz + sz*cx",
            "diamond", SINES + COSINES + "(sx*sy + cx*cy)*sz + (sx*cy + cx*sy)*cz",
            "primitive", COSINES + "cx + cy + cz",
            "neovius", COSINES + "3*(cx + cy) + (3 + 4*cx*cy)*cz",
            "iwp", COSINES + "(2*cx*cy - cos(2*X) - cos(2*Y)) + 2*(cx + cy)*cz - cos(2*Z)");

    private static final String FOUR_PERIODS = "X = 4*tau*x; Y = 4*tau*y; Z = 4*tau*z; ";
    private static final String WARPED = "X = 4*tau*x + 6*y*z; Y = 4*tau*y + 6*x*z; Z = 4*tau*z + 6*x*y; ";
    private static final String WARPED_PREFIX = "warped-";

    private Formulas() {}

    /** Returns a lattice of four periods, such as "gyroid". In "warped-gyroid" every sine depends on x, y and z. */
    public static String lattice(String name) {
        boolean warped = name.startsWith(WARPED_PREFIX);
        String surface = warped ? name.substring(WARPED_PREFIX.length()) : name;
        return (warped ? WARPED : FOUR_PERIODS) + named("lattice", surface, LATTICES);
    }

    public static Field field(String name) {
        return Field.parse(lattice(name));
    }

    /** Returns the unit cube with this many samples along each axis. */
    public static Grid cube(int samples) {
        return Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 1.0 / (samples - 1));
    }

    /** Looks up a name from the command line. */
    static <T> T named(String kind, String name, Map<String, T> known) {
        T found = known.get(name);
        if (found == null) {
            throw new IllegalArgumentException("no " + kind + " '" + name + "' among " + new TreeSet<>(known.keySet()));
        }
        return found;
    }
}
