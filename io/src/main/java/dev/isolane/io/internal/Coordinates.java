package dev.isolane.io.internal;

import dev.isolane.run.BadInputException;

/** Keeps NaN and infinity out of the nodes that are read or written. */
public final class Coordinates {
    private Coordinates() {}

    public static double[] requireFinite(double[] coordinates) {
        requireFinite(coordinates, 0, coordinates.length);
        return coordinates;
    }

    public static void requireFinite(double[] coordinates, int from, int to) {
        for (int index = from; index < to; index++) {
            if (!Double.isFinite(coordinates[index])) {
                throw new BadInputException("node " + index / 3 + " has the coordinate " + coordinates[index]);
            }
        }
    }

    /** Checks a coordinate that has just been read. */
    public static double finite(double coordinate, Input input) {
        if (!Double.isFinite(coordinate)) {
            throw input.error("a coordinate must be finite, not " + coordinate);
        }
        return coordinate;
    }
}
