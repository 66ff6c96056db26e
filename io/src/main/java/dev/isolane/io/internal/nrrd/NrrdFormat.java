package dev.isolane.io.internal.nrrd;

import dev.isolane.field.SampleType;
import dev.isolane.field.Volume;
import dev.isolane.io.internal.Compression;
import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.HeaderFields.Field;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Numbers;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.VolumeFormat;
import dev.isolane.io.internal.Voxels;
import dev.isolane.io.internal.nrrd.NrrdHeader.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Reads NRRD with attached, detached, listed or numbered data, in every encoding. */
public final class NrrdFormat implements VolumeFormat {
    @Override
    public List<String> extensions() {
        return List.of(".nrrd", ".nhdr");
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.shows("\\A\\s*NRRD00");
    }

    @Override
    public Volume read(Reading reading) {
        Input input = reading.openText();
        NrrdHeader header = new NrrdHeader(input);
        NrrdAxes axes = new NrrdAxes(header.fields(), input);
        SampleType type = header.type();
        Voxels voxels = new Voxels(reading, input, axes.grid(), type, header.order(), axes.components());
        List<String> files = header.dataFiles();
        if (files.isEmpty()) {
            readPart(header, input, voxels);
            return voxels.volume();
        }
        voxels.splitInto(files.size(), input);
        for (String name : files) {
            Path file = reading.sibling(input, name);
            try (Input data = header.encoding().isText() ? reading.openText(file) : reading.open(file)) {
                readPart(header, data, voxels);
            }
        }
        return voxels.volume();
    }

    /** Lines are skipped in the file, and bytes in its decompressed content. */
    private static void readPart(NrrdHeader header, Input file, Voxels voxels) {
        Encoding encoding = header.encoding();
        int lines = header.fields()
                .find("line skip")
                .map(field -> field.within(0, Integer.MAX_VALUE))
                .orElse(0);
        for (int line = 0; line < lines && !file.atEnd(); line++) {
            if (file.skipTo('\n')) {
                file.read();
            }
        }
        switch (encoding) {
            case RAW -> voxels.addToEnd(afterSkip(header, file, voxels));
            case TEXT -> voxels.addTextToEnd(afterSkip(header, file, voxels), Numbers.text(file, ","));
            case HEX -> {
                Input digits = afterSkip(header, file, voxels);
                voxels.addToEnd(digits.decoded(in -> new HexStream(digits), (double) digits.remaining() / 2));
            }
            case GZIP, BZIP2 -> {
                try (Input data =
                        encoding == Encoding.GZIP ? Compression.inflated(file) : Compression.bunzipped(file)) {
                    voxels.addToEnd(afterSkip(header, data, voxels));
                }
            }
        }
    }

    private static Input afterSkip(NrrdHeader header, Input data, Voxels voxels) {
        long bytes = header.fields().find("byte skip").map(Field::integer).orElse(0L);
        if (bytes == -1 && header.encoding() == Encoding.RAW) {
            bytes = Math.max(0, data.remaining() - voxels.partBytes());
        } else if (bytes < 0) {
            throw header.fields().get("byte skip").error("must be 0 or more, or -1 with raw encoding");
        }
        data.skip(bytes);
        return data;
    }

    /** Two hexadecimal digits for each byte, with white space anywhere. */
    @SuppressWarnings("InputStreamSlowMultibyteRead") // Each byte is decoded alone anyway.
    private static final class HexStream extends InputStream {
        private final Input text;

        HexStream(Input text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            return text.hasWord() ? 16 * digit() + digit() : -1;
        }

        private int digit() {
            if (!text.hasWord()) {
                throw text.truncated();
            }
            int digit = Character.digit(text.read(), 16);
            if (digit < 0) {
                throw text.error("expected a hexadecimal digit");
            }
            return digit;
        }
    }
}
