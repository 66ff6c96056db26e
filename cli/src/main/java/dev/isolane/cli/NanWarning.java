package dev.isolane.cli;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.NanSearch;

/** Tells the user of a NaN sample, which otherwise just leaves a hole in the mesh. */
final class NanWarning {
    private NanWarning() {}

    static void check(String subject, Field field, Grid grid, Context context) {
        NanSearch.find(field, grid, context.execution())
                .ifPresent(point -> context.warn(
                        subject + " is NaN at " + Figures.of(point) + "; every such point counts as outside"));
    }
}
