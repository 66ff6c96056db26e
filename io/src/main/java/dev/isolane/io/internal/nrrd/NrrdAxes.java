package dev.isolane.io.internal.nrrd;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.io.internal.Components;
import dev.isolane.io.internal.HeaderFields;
import dev.isolane.io.internal.HeaderFields.Field;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Voxels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sorts the axes into those of space and those of components, and places the former in the world. */
final class NrrdAxes {
    private static final int MOST_AXES = 16;
    private static final int MOST_COLOURS = 4;
    private static final Set<String> SPATIAL_KINDS = Set.of("domain", "space", "???", "none");
    private static final Pattern VECTOR = Pattern.compile("(?i)\\s*(?:none|\\(([^()]*)\\))");

    private final HeaderFields fields;
    private final Input input;
    private final int dimension;
    private final long[] sizes;
    private final List<Optional<Vec3>> directions;
    private final List<Integer> spatial = new ArrayList<>();

    NrrdAxes(HeaderFields fields, Input input) {
        this.fields = fields;
        this.input = input;
        this.dimension = fields.get("dimension").within(1, MOST_AXES);
        this.sizes = fields.get("sizes").integers(dimension);
        if (Arrays.stream(sizes).anyMatch(size -> size < 1)) {
            throw fields.get("sizes").error("must all be at least 1");
        }
        this.directions = fields.find("space directions")
                .map(field -> vectors(field, dimension))
                .orElse(List.of());
        findSpatialAxes();
    }

    private void findSpatialAxes() {
        List<String> kinds = keywords("domain", "kinds");
        for (int axis = 0; axis < dimension; axis++) {
            boolean inSpace = directions.isEmpty()
                    ? SPATIAL_KINDS.contains(kinds.get(axis))
                    : directions.get(axis).isPresent() && !kinds.get(axis).equals("time");
            if (inSpace) {
                spatial.add(axis);
            }
        }
        // Where the header does not say, a short first axis without a spacing holds colours, and the last ones time.
        if (spatial.size() > 3 && directions.isEmpty() && Double.isNaN(reals("spacings")[0])) {
            if (sizes[0] <= MOST_COLOURS || !Double.isNaN(reals("spacings")[dimension - 1])) {
                spatial.remove(0);
            }
        }
        spatial.subList(Math.min(3, spatial.size()), spatial.size()).clear();
        if (spatial.isEmpty()) {
            throw input.error("no axis runs through space");
        }
    }

    Components components() {
        double channels = 1;
        double frames = 1;
        for (int axis = 0; axis < dimension; axis++) {
            if (axis < spatial.get(0)) {
                channels *= (double) sizes[axis];
            } else if (axis > spatial.get(spatial.size() - 1)) {
                frames *= (double) sizes[axis];
            } else if (!spatial.contains(axis) && sizes[axis] > 1) {
                throw input.error("axis " + axis + " holds components, but lies between the axes of space");
            }
        }
        return Components.of(input, channels, frames);
    }

    Grid grid() {
        int[] nodes = {1, 1, 1};
        double[] start = new double[3];
        Vec3[] steps = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};
        for (int index = 0; index < spatial.size(); index++) {
            int axis = spatial.get(index);
            nodes[index] = Voxels.axisSize(input, sizes[axis]);
            if (directions.isEmpty()) {
                steps[index] = steps[index].times(spacing(axis));
                start[index] = firstCentre(axis);
            } else {
                steps[index] = directions.get(axis).orElseThrow();
            }
        }
        if (spatial.size() == 2 && !directions.isEmpty()) {
            Vec3 normal = steps[0].cross(steps[1]);
            steps[2] = normal.times(1 / normal.length());
        }
        Vec3 origin = fields.find("space origin")
                .flatMap(field -> vectors(field, 1).get(0))
                .orElse(new Vec3(start[0], start[1], start[2]));
        return Grid.of(nodes[0], nodes[1], nodes[2], new Frame(origin, steps[0], steps[1], steps[2]));
    }

    private double spacing(int axis) {
        double spacing = reals("spacings")[axis];
        if (Double.isNaN(spacing)) {
            double extent = reals("axis maxs")[axis] - reals("axis mins")[axis];
            spacing = extent / (double) (isNodeCentred(axis) ? Math.max(1, sizes[axis] - 1) : sizes[axis]);
        }
        return Double.isNaN(spacing) ? 1 : spacing;
    }

    private double firstCentre(int axis) {
        double low = reals("axis mins")[axis];
        return Double.isNaN(low) ? 0 : low + (isNodeCentred(axis) ? 0 : spacing(axis) / 2);
    }

    private boolean isNodeCentred(int axis) {
        return keywords("cell", "centers", "centerings").get(axis).equals("node");
    }

    private List<String> keywords(String otherwise, String... names) {
        return fields.find(names)
                .map(field -> field.words(dimension).stream()
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList())
                .orElse(Collections.nCopies(dimension, otherwise));
    }

    /** Returns one number for each axis, which is NaN where the header has none. */
    private double[] reals(String name) {
        double[] unknown = new double[dimension];
        Arrays.fill(unknown, Double.NaN);
        return fields.find(name).map(field -> field.reals(dimension)).orElse(unknown);
    }

    private static List<Optional<Vec3>> vectors(Field field, int count) {
        List<Optional<Vec3>> vectors = new ArrayList<>();
        Matcher matcher = VECTOR.matcher(field.text());
        while (matcher.lookingAt()) {
            vectors.add(Optional.ofNullable(matcher.group(1)).flatMap(text -> vector(field, text)));
            matcher.region(matcher.end(), field.text().length());
        }
        if (vectors.size() != count || matcher.regionStart() != field.text().length()) {
            throw field.error("needs " + count + " of '(x,y,z)' or 'none', not " + Input.quoted(field.text()));
        }
        return vectors;
    }

    /** A fourth number is time, and is ignored. */
    private static Optional<Vec3> vector(Field field, String text) {
        double[] numbers = Arrays.stream(text.split(",", -1))
                .mapToDouble(word -> field.real(word.strip()))
                .toArray();
        if (numbers.length > 4) {
            throw field.error("has a vector of " + numbers.length + " numbers: " + Input.quoted(text));
        }
        double[] xyz = Arrays.copyOf(numbers, 3);
        return Double.isNaN(xyz[0]) ? Optional.empty() : Optional.of(new Vec3(xyz[0], xyz[1], xyz[2]));
    }
}
