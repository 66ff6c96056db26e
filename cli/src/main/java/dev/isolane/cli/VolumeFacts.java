package dev.isolane.cli;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Interval;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What {@code info} tells of a volume. */
final class VolumeFacts {
    private VolumeFacts() {}

    static Facts of(Volume volume) {
        Grid grid = volume.grid();
        Frame frame = grid.frame();
        Interval range = volume.range();
        List<Vec3> steps = List.of(frame.stepI(), frame.stepJ(), frame.stepK());
        List<Vec3> directions =
                steps.stream().map(step -> step.times(1 / step.length())).toList();
        return new Facts()
                .add("kind", "volume")
                .add("size", List.of(grid.nodes(0), grid.nodes(1), grid.nodes(2)))
                .add("type", volume.sampleType().name().toLowerCase(Locale.ROOT))
                .add("min", range.low())
                .add("max", range.high())
                .add("has_nan", range.maybeNaN())
                .add("origin", listOf(frame.origin()))
                .add("spacing", steps.stream().map(Vec3::length).toList())
                .add(
                        "directions",
                        directions.stream().map(VolumeFacts::listOf).toList(),
                        directions.stream().map(Figures::of).collect(Collectors.joining(", ")))
                .addBounds(grid.bounds());
    }

    private static List<Double> listOf(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
