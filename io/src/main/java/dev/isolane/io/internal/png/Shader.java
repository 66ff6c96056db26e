package dev.isolane.io.internal.png;

import dev.isolane.field.Vec3;
import java.util.Optional;

/** Colours the samples of a raster: by two lamps and the sky, darker in hollows, and with the elements' edges. */
final class Shader {
    private static final int SIDE = PngFormat.OVERSAMPLING;
    private static final Vec3 PAPER = new Vec3(1, 1, 1);
    private static final Vec3 FRONT = new Vec3(0.47, 0.70, 0.90);
    private static final Vec3 BACK = new Vec3(0.98, 0.74, 0.42);

    private static final Vec3 KEY_LAMP = Camera.unit(new Vec3(-0.45, -0.65, 0.62));
    private static final Vec3 FILL_LAMP = Camera.unit(new Vec3(0.8, 0.1, 0.55));
    private static final Vec3 HIGHLIGHT = Camera.unit(KEY_LAMP.plus(new Vec3(0, 0, 1)));
    private static final double SKY_LIGHT = 0.45;
    private static final double KEY_LIGHT = 0.56;
    private static final double FILL_LIGHT = 0.24;
    private static final double GLOSS = 0.14;

    /** Edges fade in between these mean lengths, in samples. */
    private static final double FAINTEST_EDGES = 4.0 * SIDE;

    private static final double CLEAREST_EDGES = 14.0 * SIDE;
    private static final double EDGE_DARKNESS = 0.55;
    private static final double EDGE_REACH = 0.75 * SIDE;

    /** Hollows are found by looking around this far, in this many directions from each sample of a pixel. */
    private static final double HOLLOW_RADIUS = 70.0 * SIDE;

    private static final int PROBES = 12;
    private static final double HOLLOW_DARKNESS = 0.9;
    private static final double GOLDEN_ANGLE = 2.399963229728653;

    private final Scene scene;
    private final Raster raster;
    private final Optional<Coloring> coloring;
    private final double edgeDarkness;
    private final int[] probeX = new int[PROBES * SIDE * SIDE];
    private final int[] probeY = new int[PROBES * SIDE * SIDE];

    Shader(Scene scene, Raster raster, Optional<Coloring> coloring) {
        this.scene = scene;
        this.raster = raster;
        this.coloring = coloring;
        double twiceArea = 0;
        for (int triangle = 0; triangle < scene.triangleCount(); triangle++) {
            twiceArea += scene.areaVector(triangle).length();
        }
        double edgeLength = Math.sqrt(twiceArea / scene.triangleCount());
        double legibility = (edgeLength - FAINTEST_EDGES) / (CLEAREST_EDGES - FAINTEST_EDGES);
        this.edgeDarkness = legibility > 0 ? EDGE_DARKNESS * Math.sqrt(Math.min(1, legibility)) : 0;
        for (int probe = 0; probe < probeX.length; probe++) {
            double radius = HOLLOW_RADIUS * (probe + 1) / probeX.length;
            probeX[probe] = (int) Math.round(radius * StrictMath.cos(probe * GOLDEN_ANGLE));
            probeY[probe] = (int) Math.round(radius * StrictMath.sin(probe * GOLDEN_ANGLE));
        }
    }

    void shadeRow(Canvas canvas, int row) {
        for (int column = 0; column < PngFormat.WIDTH; column++) {
            Vec3 sum = Vec3.ZERO;
            for (int sample = 0; sample < SIDE * SIDE; sample++) {
                int x = SIDE * column + sample % SIDE;
                int y = SIDE * row + sample / SIDE;
                int triangle = raster.triangle(x, y);
                sum = sum.plus(triangle == Raster.NOTHING ? PAPER : shade(triangle, x, y, sample));
            }
            canvas.blend(column, row, sum.times(1.0 / (SIDE * SIDE)), 1);
        }
    }

    private Vec3 shade(int triangle, int x, int y, int sample) {
        Vec3 area = scene.areaVector(triangle);
        double facing = area.z() < 0 ? -1 : 1;
        Vec3 normal = Vec3.ZERO;
        double value = 0;
        double toEdge = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 from = scene.point(triangle, (corner + 1) % 3);
            Vec3 to = scene.point(triangle, (corner + 2) % 3);
            double part = Math.abs(Raster.areaWith(from, to, x, y));
            double weight = part / Math.abs(area.z());
            normal = normal.plus(scene.normal(triangle, corner).times(weight * facing));
            if (coloring.isPresent()) {
                value += weight * coloring.get().value(scene.element(triangle), scene.node(triangle, corner));
            }
            if (scene.hasEdgeOpposite(triangle, corner)) {
                toEdge = Math.min(toEdge, part / new Vec3(to.x() - from.x(), to.y() - from.y(), 0).length());
            }
        }
        Vec3 paint = coloring.isPresent() ? coloring.get().colour(value) : facing > 0 ? FRONT : BACK;
        double ink = edgeDarkness * Math.max(0, Math.min(1, EDGE_REACH - toEdge));
        normal = Camera.unit(normal);
        return lit(paint, normal).times((1 - ink) * openness(x, y, normal, sample));
    }

    private static Vec3 lit(Vec3 paint, Vec3 normal) {
        double light = SKY_LIGHT
                + KEY_LIGHT * Math.max(0, normal.dot(KEY_LAMP))
                + FILL_LIGHT * Math.max(0, normal.dot(FILL_LAMP));
        double gloss = Math.max(0, normal.dot(HIGHLIGHT));
        for (int squarings = 0; squarings < 5; squarings++) {
            gloss *= gloss;
        }
        return paint.times(light).plus(PAPER.times(GLOSS * gloss));
    }

    /** Screen-space ambient occlusion: what rises above the tangent plane nearby takes light away. */
    private double openness(int x, int y, Vec3 normal, int sample) {
        double depth = raster.depth(x, y);
        double hidden = 0;
        for (int probe = sample; probe < probeX.length; probe += SIDE * SIDE) {
            double rise = raster.depth(x + probeX[probe], y + probeY[probe]) - depth;
            if (Double.isFinite(rise)) {
                Vec3 towards = new Vec3(probeX[probe], probeY[probe], rise);
                double distance = towards.length();
                double far = distance / (3 * HOLLOW_RADIUS);
                hidden += Math.max(0, towards.dot(normal) / distance) / (1 + far * far);
            }
        }
        return 1 - HOLLOW_DARKNESS * hidden / PROBES;
    }
}
