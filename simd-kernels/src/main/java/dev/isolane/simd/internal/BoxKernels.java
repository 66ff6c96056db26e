package dev.isolane.simd.internal;

import java.util.List;

/**
 * Tests a point or a line against a group of oriented boxes, one on each lane.
 *
 * <p>A group is {@link #GROUP} floats from a start on: for each of a box's three axes in turn, five rows with one
 * number for each box. The rows are the x, y and z of the axis, which has unit length; how far the origin lies along
 * it from the box's centre; and half of the box's side. A result has bit {@code b} set for box {@code b}. Work is counted in searches.
 */
public interface BoxKernels {
    int BOXES = 8;

    // Where each row starts within those of one axis.
    int X = 0;
    int Y = BOXES;
    int Z = 2 * BOXES;
    int OFFSET = 3 * BOXES;
    int HALF = 4 * BOXES;

    int AXIS = 5 * BOXES;
    int GROUP = 3 * AXIS;

    /** Lanes save less than half of a search, so a warm-up pays only after a second or so. */
    Twins<BoxKernels> TWINS =
            new Twins<>(BoxKernels.class, new ScalarBoxKernels(), "VectorBoxKernels", 3_000_000L, BoxKernels::drill);

    /** Writes the squared distance from a point to each box, and returns those for which it does not exceed a limit. */
    int near(float[] boxes, int start, float[] point, float limit, float[] squares);

    /**
     * Returns the boxes that a ray along x from a point hits, or misses by less than a slack.
     *
     * @param direction 1 for forwards, -1 for backwards, and 0 for the whole line
     */
    int onRay(float[] boxes, int start, float[] point, float direction, float slack);

    private static List<Runnable> drill(BoxKernels kernels) {
        float[] boxes = new float[GROUP];
        float[] point = new float[3];
        float[] squares = new float[BOXES];
        return List.of(
                () -> {
                    for (int limit = -1; limit <= 1; limit++) {
                        kernels.near(boxes, 0, point, limit, squares);
                    }
                },
                () -> {
                    for (int direction = -1; direction <= 1; direction++) {
                        kernels.onRay(boxes, 0, point, direction, direction);
                    }
                });
    }
}
