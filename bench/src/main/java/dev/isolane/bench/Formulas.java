package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The fields that benchmarks share, over the unit cube. Both sides get the same text, with each repeated term defined
 * once and the terms of fewer axes first, which is the best form for NumPy.
 */
public final class Formulas {
    private static final String SINES = "sx = sin(X); sy = sin(Y); sz = sin(Z); ";
    private static final String COSINES = "cx = cos(X); cy = cos(Y); cz = cos(Z); ";
    private static final String DOUBLED = "c2x = cos(2*X); c2y = cos(2*Y); c2z = cos(2*Z); ";
    private static final Map<String, String> LATTICES = Map.of(
            "gyroid",
            SINES + COSINES + "sx*cy + sy*cz + sz*cx",
            "diamond",
            SINES + COSINES + "(sx*sy + cx*cy)*sz + (sx*cy + cx*sy)*cz",
            "primitive",
            COSINES + "cx + cy + cz",
            "neovius",
            COSINES + "3*(cx + cy) + (3 + 4*cx*cy)*cz",
            "iwp",
            COSINES + "(2*cx*cy - cos(2*X) - cos(2*Y)) + 2*(cx + cy)*cz - cos(2*Z)",
            "lidinoid",
            SINES + COSINES + DOUBLED
                    + "(0.15 - 0.5*c2x*c2y) + 0.5*sin(2*X)*cy*sz + 0.5*sx*sin(2*Y)*cz + 0.5*cx*sy*sin(2*Z)"
                    + " - 0.5*(c2x + c2y)*c2z",
            "frd",
            COSINES + DOUBLED + "4*cx*cy*cz - c2x*c2y - (c2x + c2y)*c2z",
            "fischer_koch_s",
            SINES + COSINES + DOUBLED + "c2x*sy*cz + cx*c2y*sz + sx*cy*c2z");

    private static final String FOUR_PERIODS = "X = 4*tau*x; Y = 4*tau*y; Z = 4*tau*z; ";
    private static final String WARPED = "X = 4*tau*x + 6*y*z; Y = 4*tau*y + 6*x*z; Z = 4*tau*z + 6*x*y; ";
    private static final String SPHERICAL = "u = x - 0.5; v = y - 0.5; w = z - 0.5; r = sqrt(u*u + v*v + w*w) + 0.05; "
            + "X = 6*log(r) + 8*r^1.7; Y = 6*atan2(v, u); Z = 8*acos(w/r) + tanh(4*w*r); ";

    /** By a prefix of its name, the angles of a lattice. */
    private static final Map<String, String> ANGLES =
            Map.of("", FOUR_PERIODS, "warped-", WARPED, "spherical-", SPHERICAL);

    /** Fields that NumPy cannot compute. */
    private static final Map<String, String> OTHERS = Map.of(
            "terrain",
                    "z - 0.5 - 0.25*noise(3*x, 3*y, 3*z) - 0.12*noise(6*x, 6*y, 6*z, 1)"
                            + " - 0.06*noise(12*x, 12*y, 12*z, 2) - 0.03*noise(24*x, 24*y, 24*z, 3)",
            "repeat",
                    "rod = cylinder(0.025, 1); cell = union(sphere(0.06), rod, rotate(rod, 1, 0, 0, 90), rotate(rod, 0, 1, 0, 90)); "
                            + "rotate(repeat(cell, 0.2, 0.2, 0.2), 1, 2, 3, 30)");

    private Formulas() {}

    static List<String> kinds() {
        return List.copyOf(new TreeSet<>(LATTICES.keySet()));
    }

    /** Returns a lattice of four periods, such as "gyroid". In "warped-gyroid" every sine depends on x, y and z, and "spherical-gyroid" lies in spherical coordinates. */
    public static String lattice(String name) {
        int kind = name.indexOf('-') + 1;
        return named("prefix", name.substring(0, kind), ANGLES) + named("lattice", name.substring(kind), LATTICES);
    }

    /** Returns a lattice, "terrain" of noise, or turned struts that "repeat". */
    public static Field field(String name) {
        return Field.parse(OTHERS.containsKey(name) ? OTHERS.get(name) : lattice(name));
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
