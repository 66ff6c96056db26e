package dev.isolane.io.internal.tiff;

import dev.isolane.field.Frame;
import dev.isolane.field.Vec3;
import dev.isolane.io.internal.Reading;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file's pages make up channels, slices and time steps, as ImageJ, OME or tifffile describe it. */
final class Stack {
    private final Directory first;
    private final String description;
    private final boolean imageJ;
    private int channels = 1;
    private int slices;
    private int frames = 1;

    /** The letters C, Z and T, the fastest first. */
    private String axisOrder = "CZT";

    Stack(Directory first, int pages, Reading reading) {
        this.first = first;
        this.description = first.text(Tag.DESCRIPTION);
        this.imageJ = description.startsWith("ImageJ=");
        this.slices = pages;
        if (imageJ) {
            readImageJ(pages);
        } else if (description.contains("<OME")) {
            readOme(pages, reading);
        } else {
            readShape(pages);
        }
    }

    private void readImageJ(int pages) {
        channels = count("(?m)^channels=(\\d+)", 1);
        frames = count("(?m)^frames=(\\d+)", 1);
        int images = count("(?m)^images=(\\d+)", pages);
        slices = count("(?m)^slices=(\\d+)", Math.max(1, images / channels / frames));
        if (pageCount() != images) {
            throw first.error("ImageJ's channels, slices and frames do not make up its " + images + " images");
        }
    }

    /** A description of more pages than there are is that of a set of files. */
    private void readOme(int pages, Reading reading) {
        int planes = Math.max(1, count("SizeC=\"(\\d+)", 1) / new Page(first).samples());
        int steps = count("SizeT=\"(\\d+)", 1);
        if ((double) planes * steps * count("SizeZ=\"(\\d+)", 1) == pages) {
            channels = planes;
            frames = steps;
            slices = pages / planes / steps;
            axisOrder = find("DimensionOrder=\"XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)").orElse(axisOrder);
        }
        if (description.contains("PhysicalSize")) {
            reading.warn("OME's voxel size is not applied; the spacing is 1");
        }
    }

    private void readShape(int pages) {
        int outer = count("\"shape\": \\[(\\d+), \\d+, \\d+, \\d+]", 1);
        int inner = count("\"shape\": \\[\\d+, (\\d+), \\d+, \\d+]", 1);
        if (outer > 1 && inner > 1 && (long) outer * inner == pages) {
            frames = outer;
            slices = inner;
        }
    }

    int channels() {
        return channels;
    }

    int slices() {
        return slices;
    }

    int frames() {
        return frames;
    }

    long pageCount() {
        return (long) ((double) channels * slices * frames);
    }

    /** Returns the page of a slice, for a component that counts channels fastest and then time steps. */
    int page(int component, int slice) {
        int page = 0;
        for (int axis = 2; axis >= 0; axis--) {
            page = switch (axisOrder.charAt(axis)) {
                case 'C' -> page * channels + component % channels;
                case 'T' -> page * frames + component / channels;
                default -> page * slices + slice;
            };
        }
        return page;
    }

    /** Only ImageJ's resolution is a calibration; other programs put 72 dots an inch there. Its origin is in pixels. */
    Frame frame() {
        if (!imageJ) {
            return Frame.of(Vec3.ZERO, new Vec3(1, 1, 1));
        }
        double width = usable(1 / first.real(Tag.X_RESOLUTION, 1));
        double height = usable(1 / first.real(Tag.Y_RESOLUTION, 1 / width));
        double depth = usable(Math.abs(setting("spacing", 1)));
        Vec3 corner =
                new Vec3(width * setting("xorigin", 0), height * setting("yorigin", 0), depth * setting("zorigin", 0));
        return Frame.of(Vec3.ZERO.minus(corner), new Vec3(width, height, depth));
    }

    private static double usable(double spacing) {
        return spacing > 0 && Double.isFinite(spacing) ? spacing : 1;
    }

    private double setting(String key, double otherwise) {
        return find("(?m)^" + key + "=([^\\s\\x00]+)").map(first.input()::real).orElse(otherwise);
    }

    private int count(String regex, int otherwise) {
        long count = find(regex).map(first.input()::integer).orElse((long) otherwise);
        if (count < 1 || count > Integer.MAX_VALUE) {
            throw first.error("the description cannot count " + count + " pages");
        }
        return (int) count;
    }

    private Optional<String> find(String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(description);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
