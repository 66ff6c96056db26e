package dev.isolane.bench;

import dev.isolane.field.Volume;
import dev.isolane.io.VolumeReader;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A CT, enlarged to 420^3, to triangles, against Flying Edges alone. Its level is a whole number, so that in 16-bit samples
 * thousands lie on it. The scan is the file that {@code ISOLANE_CT} names, or else a seeded stand-in.
 */
final class CtSuite implements Suite {
    private static final int SAMPLES = 420;
    private static final int STAND_IN_SAMPLES = 96;
    private static final double DEFAULT_LEVEL = 500;

    @Override
    public List<String> defaultCases() {
        return List.of("short", "float");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        String type = Formulas.named("kind of sample", name, Map.of("short", "<i2", "float", "<f4"));
        String chosenLevel = System.getenv("ISOLANE_CT_LEVEL");
        double level = chosenLevel == null ? DEFAULT_LEVEL : Double.parseDouble(chosenLevel);
        Path file = report.file("scan.raw");
        float[] samples = Scans.enlarged(scan(report), SAMPLES);
        Volume volume = name.equals("short") ? saveRounded(samples, file) : save(samples, file);
        SurfaceMesher mesher = SurfaceMesher.on(volume.grid());
        try (Peer peer = Peer.start("scan.py", file, SAMPLES, type, level)) {
            report.speedUp(
                    SAMPLES + "^3, Flying Edges / ours", () -> mesher.mesh(volume.above(level)), peer, Goal.atLeast(3));
            // Flying Edges keeps the triangles without area at samples on the level, so its count says little.
            report.requireSame(
                    "area", MeshSummary.of(mesher.mesh(volume.above(level))).size(), peer.fact("area"), 0.002);
        }
    }

    private static Volume scan(Report report) throws IOException {
        String path = System.getenv("ISOLANE_CT");
        report.note(path == null ? "  a seeded stand-in, since ISOLANE_CT names no scan" : "  the scan " + path);
        return path == null
                ? (Volume) Scans.skull(STAND_IN_SAMPLES).field()
                : VolumeReader.defaults().read(Path.of(path));
    }

    private static Volume save(float[] samples, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(samples);
        Files.write(file, bytes.array());
        return Volume.of(Formulas.cube(SAMPLES), samples);
    }

    private static Volume saveRounded(float[] samples, Path file) throws IOException {
        short[] rounded = new short[samples.length];
        for (int index = 0; index < rounded.length; index++) {
            rounded[index] = (short) Math.round(samples[index]);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * rounded.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(rounded);
        Files.write(file, bytes.array());
        return Volume.of(Formulas.cube(SAMPLES), rounded);
    }
}
