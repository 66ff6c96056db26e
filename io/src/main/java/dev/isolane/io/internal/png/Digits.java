package dev.isolane.io.internal.png;

import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws numbers with a pen, since no font can be counted on. */
final class Digits {
    private static final String CHARACTERS = "0123456789-.e";

    /** Strokes through points "xy" on a grid 6 wide and 9 high, y up. One that starts with '~' is rounded. */
    private static final String[] GLYPHS = {
        "~39,09,00,60,69,39",
        "17,39,30",
        "~07,19,59,66,33,00 00,60",
        "~08,29,69,65,25 ~25,65,60,20,01",
        "50,59,02,62",
        "69,19,05 ~05,36,65,61,30,01",
        "~58,39,08,02,10,50,63,56,16,03",
        "09,69,20",
        "~35,05,09,69,65,35 ~35,05,00,60,65,35",
        "~11,30,61,67,59,19,06,13,53,66",
        "14,54",
        "10,10",
        "03,63 ~63,66,06,00,40,61"
    };

    private static final double UNIT = 1.6;
    private static final double HALF_HEIGHT = 4.5;
    private static final double PEN_RADIUS = 0.85;
    private static final int REACH = 12;

    private Digits() {}

    /** Draws text that starts at a column, centred on a row. What does not fit the picture is cut off. */
    static void draw(Canvas canvas, String text, int left, int middle, Vec3 ink) {
        int start = left;
        for (int index = 0; index < text.length() && start + REACH < PngFormat.WIDTH; index++) {
            List<List<Vec3>> strokes = strokes(GLYPHS[CHARACTERS.indexOf(text.charAt(index))]);
            for (int y = -REACH; y <= REACH; y++) {
                for (int x = -2; x <= REACH; x++) {
                    double distance = UNIT * distance(new Vec3(x / UNIT, HALF_HEIGHT - y / UNIT, 0), strokes);
                    canvas.blend(start + x, middle + y, ink, Math.max(0, Math.min(1, PEN_RADIUS + 0.5 - distance)));
                }
            }
            start += text.charAt(index) == '.' ? 7 : 13;
        }
    }

    private static List<List<Vec3>> strokes(String glyph) {
        List<List<Vec3>> strokes = new ArrayList<>();
        for (String stroke : glyph.split(" ", -1)) {
            List<Vec3> points = Arrays.stream(stroke.replace("~", "").split(",", -1))
                    .map(point -> new Vec3(point.charAt(0) - '0', point.charAt(1) - '0', 0))
                    .toList();
            strokes.add(stroke.startsWith("~") ? rounded(rounded(rounded(points))) : points);
        }
        return strokes;
    }

    /** One round of Chaikin's corner cutting. */
    private static List<Vec3> rounded(List<Vec3> points) {
        List<Vec3> cut = new ArrayList<>(List.of(points.get(0)));
        for (int at = 0; at + 1 < points.size(); at++) {
            Vec3 side = points.get(at + 1).minus(points.get(at));
            cut.add(points.get(at).plus(side.times(0.25)));
            cut.add(points.get(at).plus(side.times(0.75)));
        }
        cut.add(points.get(points.size() - 1));
        return cut;
    }

    private static double distance(Vec3 point, List<List<Vec3>> strokes) {
        double least = Double.POSITIVE_INFINITY;
        for (List<Vec3> stroke : strokes) {
            for (int at = 0; at + 1 < stroke.size(); at++) {
                Vec3 side = stroke.get(at + 1).minus(stroke.get(at));
                Vec3 arm = point.minus(stroke.get(at));
                double along = side.dot(side) == 0 ? 0 : Math.max(0, Math.min(1, arm.dot(side) / side.dot(side)));
                least = Math.min(least, arm.minus(side.times(along)).length());
            }
        }
        return least;
    }
}
