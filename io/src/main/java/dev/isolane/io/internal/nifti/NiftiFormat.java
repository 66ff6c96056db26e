package dev.isolane.io.internal.nifti;

import dev.isolane.field.Volume;
import dev.isolane.io.internal.Compression;
import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.VolumeFormat;
import dev.isolane.io.internal.Voxels;
import java.util.List;

/** Reads single-file NIfTI, plain or gzipped, with its slope and intercept. */
public final class NiftiFormat implements VolumeFormat {
    @Override
    public List<String> extensions() {
        return List.of(".nii", ".nii.gz");
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.bytes().startsWith("n+1\0", NiftiHeader.MAGIC_1)
                || head.bytes().startsWith("n+2\0", NiftiHeader.MAGIC_2);
    }

    @Override
    public Volume read(Reading reading) {
        Input file = reading.open();
        try (Input input = Compression.isGzip(file) ? Compression.inflated(file) : file) {
            NiftiHeader header = new NiftiHeader(input);
            Voxels voxels =
                    new Voxels(reading, input, header.grid(), header.type(), header.order(), header.components());
            input.seek(header.dataOffset());
            voxels.addToEnd(input);
            return header.calibrate(voxels.volume());
        }
    }
}
