package dev.isolane.bench;

import dev.isolane.field.Volume;
import dev.isolane.io.VolumeReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * A CT enlarged to a cube of samples, in a raw file that the peer reads too. It is the scan that {@code ISOLANE_CT}
 * names, or else a seeded stand-in. Its level is a whole number, so that thousands of 16-bit samples lie on it.
 */
record Ct(Path file, int samples, String numpyType) {
    static final String SHORTS = "<i2";
    static final String FLOATS = "<f4";

    private static final int STAND_IN_SAMPLES = 96;
    private static final double DEFAULT_LEVEL = 500;

    static Ct saved(int samples, String numpyType, Report report) throws IOException {
        float[] values = Scans.enlarged(scan(report), samples);
        boolean rounded = numpyType.equals(SHORTS);
        ByteBuffer bytes = ByteBuffer.allocate((rounded ? Short.BYTES : Float.BYTES) * values.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (float value : values) {
            if (rounded) {
                bytes.putShort((short) Math.round(value));
            } else {
                bytes.putFloat(value);
            }
        }
        return new Ct(Files.write(report.file("scan.raw"), bytes.array()), samples, numpyType);
    }

    private static Volume scan(Report report) {
        String path = System.getenv("ISOLANE_CT");
        report.note(path == null ? "  a seeded stand-in, since ISOLANE_CT names no scan" : "  the scan " + path);
        return path == null
                ? (Volume) Scans.skull(STAND_IN_SAMPLES).field()
                : VolumeReader.defaults().read(Path.of(path));
    }

    static double level() {
        String chosen = System.getenv("ISOLANE_CT_LEVEL");
        return chosen == null ? DEFAULT_LEVEL : Double.parseDouble(chosen);
    }

    /** Reads the samples, and returns a maker of volumes on them, so that no run gains from what an earlier one cached. */
    Supplier<Volume> load() throws IOException {
        return Scans.loadCube(file, samples);
    }

    /** Starts Flying Edges on a grid of this many samples a side, after VTK's resize unless that is the scan's own. */
    Peer startPeer(int meshedSamples) throws IOException {
        return Peer.start("scan.py", file, samples, numpyType, level(), meshedSamples);
    }
}
