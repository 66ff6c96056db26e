package dev.isolane.bench.jmh;

import dev.isolane.bench.Formulas;
import dev.isolane.field.Field;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;

/** A part of about 100,000 triangles: its index, its distance at points near its surface, and its surface on a grid. */
public class PartBenchmark extends Baseline {
    private static final int SAMPLES = 64;

    private final SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(SAMPLES));
    private final Mesh mesh = SurfaceMesher.on(Formulas.cube(80))
            .mesh(Field.parse("smooth_intersection(gyroid(0.3) / 30, translate(sphere(0.46), 0.5, 0.5, 0.5), 0.02)"));
    private final Part part = Part.of(mesh);
    private final double[][] points = pointsNear(mesh);

    /** Returns the nodes, each moved by up to half a cell. */
    private static double[][] pointsNear(Mesh surface) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] moved = new double[3][surface.nodeCount()];
        for (int at = 0; at < surface.coordinates().length; at++) {
            moved[at % 3][at / 3] = surface.coordinates()[at] + random.nextDouble(-0.5, 0.5) / SAMPLES;
        }
        return moved;
    }

    @Benchmark
    public Part index() {
        return Part.of(mesh);
    }

    @Benchmark
    public double[] values() {
        return valuesOf(part.field());
    }

    /** The value and the three slopes in one formula, as a Newton step takes them. */
    @Benchmark
    public double[] valuesAndGradients() {
        Field distance = part.field();
        return valuesOf(distance.gradient().stream().reduce(distance, Field::plus));
    }

    @Benchmark
    public Mesh surfaceOfFieldNear() {
        return mesher.mesh(part.solid());
    }

    @Benchmark
    public Mesh surfaceOfExactField() {
        return mesher.mesh(part.field());
    }

    private double[] valuesOf(Field field) {
        double[] values = new double[points[0].length];
        field.evaluate(points[0], points[1], points[2], values);
        return values;
    }
}
